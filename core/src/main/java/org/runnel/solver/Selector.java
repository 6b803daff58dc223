package org.runnel.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.messages.Digits;
import org.runnel.messages.Spelling;
import org.runnel.spi.Catalogue;

/** Tries a catalogue's sizes from the smallest up. */
final class Selector {
    /** The choice, and the flow in it. */
    record Picked(Selection selection, Outcome outcome) {}

    private record Failure(Catalogue.Size size, String limit, String why) {
        String describe() {
            return size.label() + " " + why;
        }
    }

    private final Equation given;
    private final Catalogue catalogue;
    private final List<Failure> failures = new ArrayList<>();

    Selector(Equation given, Catalogue catalogue) {
        this.given = given;
        this.catalogue = catalogue;
    }

    Picked pick(double required) {
        Plan plan = given.plan();
        int solved = plan.slots().of(plan.solved().name());
        // The catalogue lists the dimension that was asked for, which may follow the one that is searched.
        double factor = plan.ties().stream()
                .filter(tie -> tie.slot() == solved)
                .mapToDouble(Plan.Tie::factor)
                .findFirst()
                .orElse(1);
        double demand = given.demand();
        for (Catalogue.Size size : catalogue.sizes()) {
            Equation trial = given.copy().set(plan.unknown(), size.inside() / factor);
            double capacity = trial.carried();
            if (!(capacity >= demand * (1 - 1e-12))) {
                failures.add(tooSmall(size, trial, capacity));
                continue;
            }
            Outcome outcome = flowIn(trial);
            Optional<DesignCheck> broken =
                    Limits.of(outcome).stream().filter(check -> !check.met()).findFirst();
            if (broken.isEmpty()) {
                Optional<String> smaller = failures.isEmpty()
                        ? Optional.empty()
                        : Optional.of(failures.get(failures.size() - 1).describe());
                return new Picked(
                        new Selection(catalogue, size, required, capacity, capacity / demand - 1, smaller), outcome);
            }
            failures.add(new Failure(
                    size,
                    broken.get().limit().name(),
                    "fails because " + broken.get().describe()));
        }
        throw none(required);
    }

    private Failure tooSmall(Catalogue.Size size, Equation trial, double capacity) {
        if (Double.isNaN(capacity)) {
            return new Failure(size, "discharge", "is too small for the other dimensions");
        }
        boolean byFill = trial.has(Slots.MAX_FILL) && trial.get(Slots.FILL) == trial.get(Slots.MAX_FILL);
        return new Failure(
                size,
                byFill ? "max-fill" : "discharge",
                "carries only " + Digits.apart(capacity, given.demand()) + " m³/s"
                        + (byFill ? " at max-fill " + Digits.of(trial.get(Slots.FILL)) : "") + ", of the "
                        + Digits.apart(given.demand(), capacity) + " m³/s needed");
    }

    /** On a given slope the water finds its normal depth; in a pipeline it loses less than the head available. */
    private static Outcome flowIn(Equation trial) {
        if (trial.has(Slots.SLOPE)) {
            return Outcome.of(trial.clear(Slots.DEPTH, Slots.FILL, Slots.WATER_ELEVATION), Slots.DEPTH);
        }
        if (trial.has(Slots.PRESSURE_DROP)) {
            trial.set(Slots.RISE, trial.get(Slots.RISE, 0));
        }
        return Outcome.of(trial.clear(Slots.HEAD_LOSS, Slots.PRESSURE_DROP), Slots.SLOPE);
    }

    /** A lower limit that a size fails, larger ones usually fail too; so the first such failure is the one that binds. */
    private RunnelException none(double required) {
        int index = 0;
        while (index < failures.size() - 1 && !failures.get(index).limit().startsWith("min-")) {
            index++;
        }
        Failure binding = failures.get(index);
        String before = index > 0 && binding.limit().startsWith("min-")
                ? failures.get(index - 1).describe() + ", and "
                : "";
        String name = given.plan().solved().name();
        return new RunnelException(
                ErrorCode.NO_SIZE,
                binding.limit(),
                "No size in " + catalogue.id() + " serves; the limit that binds is "
                        + binding.limit() + ". " + Spelling.printable(before + binding.describe()) + ". The calculated "
                        + name + " is " + Digits.of(required)
                        + " m. Relax that limit, change the gradient, or use other sizes.",
                Map.of("required-" + name, required));
    }
}
