/** Text in and out: units, tables, SWMM models, JSON, drawings and calculation notes. */
@SuppressWarnings("module") // The friends named below are compiled after this module.
module org.runnel.formats {
    requires static org.jspecify;
    requires transitive org.runnel.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires tools.jackson.core;

    exports org.runnel.formats;
    exports org.runnel.formats.batch to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.drawing to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.input to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.note to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.output to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.report to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.swmm to
            org.runnel.cli;
    exports org.runnel.formats.table to
            org.runnel.cli,
            org.runnel.web;
    exports org.runnel.formats.units to
            org.runnel.cli,
            org.runnel.web;
}
