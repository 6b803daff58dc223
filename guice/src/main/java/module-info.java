/** A Guice module that binds the discovered plugins and the solver. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Guice has no module descriptor.
module org.runnel.guice {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires transitive com.google.guice;
    // Guice needs these, and as an automatic module cannot say so.
    requires com.google.common;
    requires jakarta.inject;
    requires java.logging;

    exports org.runnel.guice;

    opens org.runnel.guice to
            com.google.guice;
}
