package com.example.host;

import com.google.inject.Inject;
import java.util.List;
import org.runnel.flow.Resistance;
import org.runnel.laws.Manning;
import org.runnel.spi.Dimension;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Parameter;
import org.runnel.spi.Values;

/** Manning's law with the host's allowance for ageing. */
final class AgedManning implements FrictionLaw {
    private final Policy policy;

    /** One of the host's own services. */
    record Policy(double ageing) {}

    @Inject
    AgedManning(Policy policy) {
        this.policy = policy;
    }

    @Override
    public String id() {
        return "manning";
    }

    @Override
    public String description() {
        return "Manning, with n raised for ageing";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("manning-n", Dimension.NUMBER, "Manning's n when new")
                .monotonic()
                .forExample(0.013));
    }

    @Override
    public Resistance resistance(Values values) {
        return new Manning(policy.ageing() * values.number("manning-n"));
    }
}
