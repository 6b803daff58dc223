package org.runnel.cli;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.runnel.solver.Solver;
import org.runnel.web.Calculator;

/** Serves the calculator page until it is interrupted. */
final class ServeCommand implements Command {
    private final Solver solver;
    private final Terminal terminal;

    @Inject
    ServeCommand(Solver solver, Terminal terminal) {
        this.solver = solver;
        this.terminal = terminal;
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(
                "General", "port", "N", "The port on 127.0.0.1; 8417 unless given, and 0 takes any that is free"));
    }

    @Override
    public int run(Arguments arguments) throws IOException {
        try (Calculator calculator = Calculator.start(solver, arguments.whole("port", 0, 65_535, 8417))) {
            terminal.print(calculator.address() + "\n");
            terminal.say("Open that address in a browser. Ctrl-C stops Runnel.");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
