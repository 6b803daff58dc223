package org.runnel.cli;

import java.io.IOException;
import java.util.List;

/** One thing that the program does. Guice makes it. */
interface Command {
    /** Returns its options, apart from those that every command has. */
    default List<Option> options() {
        return List.of();
    }

    /** Returns the exit status. */
    int run(Arguments arguments) throws IOException;
}
