package org.runnel.cli;

import com.google.inject.Inject;
import java.io.IOException;

/** Prints where Runnel's jars are, so that a plugin can be compiled with nothing but javac. */
final class ClasspathCommand implements Command {
    private final Terminal terminal;

    @Inject
    ClasspathCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run(Arguments arguments) throws IOException {
        terminal.print(System.getProperty("jdk.module.path", System.getProperty("java.class.path")) + "\n");
        return 0;
    }
}
