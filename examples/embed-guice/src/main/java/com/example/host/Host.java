package com.example.host;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import java.util.Locale;
import org.runnel.guice.RunnelModule;
import org.runnel.solver.Problem;
import org.runnel.solver.Solver;

/** A host that installs Runnel, swaps one law and adds a shape of its own. */
public final class Host extends AbstractModule {
    private Host() {}

    @Override
    protected void configure() {
        install(new RunnelModule());
        bind(AgedManning.Policy.class).toInstance(new AgedManning.Policy(1.25));
        RunnelModule.replace(binder(), "manning").to(AgedManning.class);
        RunnelModule.add(binder(), "half-pipe").to(HalfPipe.class);
    }

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        Solver solver = Guice.createInjector(new Host()).getInstance(Solver.class);
        Problem problem = Problem.of("half-pipe")
                .with("diameter", 1)
                .with("fill", 1)
                .with("slope", 0.001)
                .with("manning-n", 0.013);
        System.out.printf(
                Locale.ROOT, "discharge: %.8f%n", solver.solve(problem).answer());
    }
}
