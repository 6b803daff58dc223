package org.runnel.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.messages.Spelling;
import org.runnel.spi.Catalogue;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Material;
import org.runnel.spi.Parameter;
import org.runnel.spi.Provider;
import org.runnel.spi.Quantities;
import org.runnel.spi.Shape;
import org.runnel.spi.SizingMethod;

/** A provider that has answered for itself, and where it came from. */
record Entry(Provider provider, String kind, List<String> names, List<Parameter> parameters, String origin) {
    /** Names that are options of the command line or keys of its output, and so cannot be parameters. */
    private static final Set<String> RESERVED = Set.of(
            "shape",
            "law",
            "laws",
            "method",
            "material",
            "for",
            "ratio",
            "catalogue",
            "sizes",
            "id",
            "row",
            "measured-discharge",
            "format",
            "units",
            "output",
            "plugins",
            "debug",
            "help",
            "version",
            "explain",
            "sensitivity",
            "note",
            "drawing",
            "sheet",
            "column",
            "columns",
            "keep",
            "decimal",
            "encoding",
            "delimiter",
            "flows",
            "threads",
            "by",
            "vary",
            "show",
            "from",
            "to",
            "steps",
            "log",
            "chart",
            "solved",
            "answer",
            "size",
            "regime",
            "warnings",
            "error",
            "table",
            "exact",
            "deviation");

    /** Calls each method that describes the provider, so that one that throws does so here. */
    static Entry of(Provider provider, String origin) {
        List<String> names = new ArrayList<>(List.of(provider.id()));
        names.addAll(provider.aliases());
        names.forEach(Entry::requireWellFormed);
        Objects.requireNonNull(provider.description(), "its description is null");
        Objects.requireNonNull(provider.source(), "its source is null");
        List<Parameter> parameters = List.of();
        String kind;
        if (provider instanceof Shape shape) {
            kind = "shape";
            parameters = List.copyOf(shape.parameters());
        } else if (provider instanceof FrictionLaw law) {
            kind = "law";
            parameters = List.copyOf(law.parameters());
            if (parameters.isEmpty() || parameters.stream().anyMatch(Parameter::isTable)) {
                throw refused("A law's parameters are numbers, and the first is its coefficient; " + law.id()
                        + " breaks this.");
            }
        } else if (provider instanceof SizingMethod) {
            kind = "method";
        } else if (provider instanceof Material || provider instanceof Catalogue) {
            kind = provider instanceof Material ? "material" : "catalogue";
        } else {
            throw refused(provider.id() + " is not a shape, a law, a method, a material or a catalogue.");
        }
        parameters.forEach(parameter -> requireFree(parameter.name()));
        return new Entry(provider, kind, List.copyOf(names), parameters, origin);
    }

    /** Returns the words that tell this provider from any other. */
    String identity() {
        String type = provider.getClass().getName();
        return origin.equals(type) ? type : type + " in " + origin;
    }

    private static void requireFree(String name) {
        requireWellFormed(name);
        boolean taken = RESERVED.contains(name);
        for (List<Parameter> shared : List.of(Quantities.inputs(), Quantities.results())) {
            for (Parameter parameter : shared) {
                taken |= parameter.name().equals(name);
            }
        }
        if (taken) {
            throw refused("The parameter name " + name + " already has a meaning in Runnel; choose another.");
        }
    }

    private static void requireWellFormed(String name) {
        boolean sound = !name.isEmpty() && name.charAt(0) != '-';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            sound &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
        }
        if (!sound) {
            throw refused("The name " + Spelling.quote(name) + " must be lower-case letters, digits and hyphens.");
        }
    }

    private static RunnelException refused(String message) {
        return new RunnelException(ErrorCode.PLUGIN_CONFLICT, message);
    }
}
