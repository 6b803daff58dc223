package org.runnel.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;

/**
 * What must be known before a command line can be parsed: the command, and the plugins that give it its options.
 *
 * @param command empty if there is none
 * @param rest every other word
 */
record Opening(String command, List<String> plugins, List<String> rest) {
    static Opening of(List<String> words) {
        String command = "";
        List<String> plugins = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            if (word.equals("--plugins") || word.startsWith("--plugins=")) {
                String folder = word.equals("--plugins")
                        ? (each.hasNext() ? each.next() : "")
                        : word.substring("--plugins=".length());
                // An empty name, as from an unset variable, must not come to mean the working folder.
                if (folder.isBlank()) {
                    throw new RunnelException(
                            ErrorCode.INVALID_VALUE, "plugins", "--plugins is empty. Name a folder of jars.");
                }
                plugins.add(folder);
                rest.addAll(List.of("--plugins", folder));
            } else if (command.isEmpty()
                    && List.of("help", "--help", "-h", "--debug").contains(word)) {
                rest.add(word.equals("help") ? "--help" : word);
            } else if (command.isEmpty()) {
                command = word;
            } else {
                rest.add(word);
            }
        }
        return new Opening(command, plugins, rest);
    }
}
