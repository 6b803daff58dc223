package org.runnel.cli;

import com.google.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.runnel.contract.Contract;
import org.runnel.formats.report.Block;
import org.runnel.messages.Spelling;
import org.runnel.registry.Registry;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Provider;
import org.runnel.spi.Shape;

/** Runs the contract kit on one provider, on those in the plugin folders, or on all. */
final class CheckPluginCommand implements Command {
    private final Registry registry;
    private final Terminal terminal;

    @Inject
    CheckPluginCommand(Registry registry, Terminal terminal) {
        this.registry = registry;
        this.terminal = terminal;
    }

    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public int run(Arguments arguments) throws IOException {
        List<Provider> all = Stream.<Provider>concat(registry.shapes().stream(), registry.laws().stream())
                .toList();
        boolean outside = arguments.has("plugins");
        List<Provider> chosen = all.stream()
                .filter(provider -> arguments
                        .operand()
                        .map(provider.id()::equals)
                        .orElse(!outside
                                || !provider.getClass().getClassLoader().equals(Registry.class.getClassLoader())))
                .toList();
        if (chosen.isEmpty() && arguments.operand().isPresent()) {
            throw Spelling.unknown(
                    "id",
                    "shape or law",
                    arguments.requireOperand(),
                    all.stream().map(Provider::id).toList());
        }
        Block block = Block.titled("");
        int failed = 0;
        for (Provider provider : chosen) {
            List<Contract.Violation> violations =
                    provider instanceof Shape shape ? Contract.check(shape) : Contract.check((FrictionLaw) provider);
            block.row(violations.isEmpty() ? "passed" : "FAILED", provider.id(), registry.origin(provider));
            violations.forEach(violation ->
                    block.row("", "", "It should be that " + violation.rule() + "; but " + violation.detail()));
            failed += violations.isEmpty() ? 0 : 1;
        }
        terminal.print(block.text());
        terminal.say(chosen.size() + " checked, " + failed + " failed, "
                + registry.warnings().size() + " not loaded."
                + (chosen.isEmpty()
                        ? " No shape or law was found: list each class under META-INF/services, or in module-info's provides."
                        : ""));
        return failed > 0 || chosen.isEmpty() || !registry.warnings().isEmpty() ? 1 : 0;
    }
}
