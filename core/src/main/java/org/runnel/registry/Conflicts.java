package org.runnel.registry;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.spi.Parameter;
import org.runnel.spi.Quantities;

/** Makes sure that no name has two meanings. The first of two never wins silently. */
final class Conflicts {
    private Conflicts() {}

    static void requireDistinct(List<Entry> entries) {
        Map<String, Entry> seen = new HashMap<>();
        for (Entry entry : entries) {
            for (String name : entry.names()) {
                Entry other = seen.put(entry.kind() + " " + name, entry);
                if (other != null) {
                    throw conflict("Two providers claim the " + entry.kind() + " " + name, other, entry);
                }
            }
        }
    }

    /** A column is read before its row's shape is known, so a name must have one dimension and one role. */
    static Map<String, Parameter> parameters(List<Entry> entries) {
        Map<String, Parameter> all = new LinkedHashMap<>();
        Quantities.inputs().forEach(parameter -> all.put(parameter.name(), parameter));
        Map<String, Entry> owners = new HashMap<>();
        for (String kind : List.of("shape", "law")) {
            for (Entry entry : entries) {
                for (Parameter parameter : entry.kind().equals(kind) ? entry.parameters() : List.<Parameter>of()) {
                    Parameter first = all.putIfAbsent(parameter.name(), parameter);
                    Entry owner = owners.putIfAbsent(parameter.name(), entry);
                    if (first != null && owner != null && !(owner.kind().equals(kind) && alike(first, parameter))) {
                        throw conflict("Two providers give different meanings to " + parameter.name(), owner, entry);
                    }
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }

    private static boolean alike(Parameter a, Parameter b) {
        return a.dimension() == b.dimension() && a.isTable() == b.isTable();
    }

    private static RunnelException conflict(String what, Entry first, Entry second) {
        return new RunnelException(
                ErrorCode.PLUGIN_CONFLICT,
                what + ": " + first.identity() + ", and " + second.identity() + ". Remove one, or rename it.");
    }
}
