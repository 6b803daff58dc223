package org.runnel.cli;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.runnel.formats.report.Listing;
import org.runnel.registry.Registry;

/** Shows what is installed. */
final class ListCommand implements Command {
    private final Registry registry;
    private final Terminal terminal;

    @Inject
    ListCommand(Registry registry, Terminal terminal) {
        this.registry = registry;
        this.terminal = terminal;
    }

    @Override
    public List<Option> options() {
        return Option.output("text, json or csv");
    }

    @Override
    public int run(Arguments arguments) throws IOException {
        Invocation run = new Invocation(arguments, terminal, registry);
        return run.print(new Listing(registry, run.units()).report(arguments.operand()));
    }
}
