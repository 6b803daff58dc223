/** The shape author's kit: an outline of lines and arcs becomes an exact section. */
module org.runnel.shapes.api {
    requires static org.jspecify;
    requires transitive org.runnel.core;

    exports org.runnel.shapes.api;
}
