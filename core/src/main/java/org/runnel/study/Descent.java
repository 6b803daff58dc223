package org.runnel.study;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;
import org.runnel.numerics.Peak;
import org.runnel.spi.Parameter;

/** Minimises a smooth function of a few positive parameters, one at a time, starting from their examples. */
final class Descent {
    private static final int SWEEPS = 500;

    private Descent() {}

    static double[] minimise(ToDoubleFunction<double[]> cost, List<Parameter> parameters) {
        double[] x = parameters.stream().mapToDouble(Parameter::example).toArray();
        double moved = 1;
        for (int sweep = 0; sweep < SWEEPS && moved > 1e-10; sweep++) {
            moved = 0;
            for (int i = 0; i < x.length; i++) {
                double before = x[i];
                x[i] = along(cost, x, i, parameters.get(i));
                moved = Math.max(
                        moved, Math.abs(x[i] - before) / parameters.get(i).example());
            }
        }
        return x;
    }

    private static double along(ToDoubleFunction<double[]> cost, double[] x, int index, Parameter parameter) {
        double[] trial = x.clone();
        DoubleUnaryOperator gain = value -> {
            trial[index] = value;
            try {
                return parameter.allows(value) ? -cost.applyAsDouble(trial) : -Double.MAX_VALUE;
            } catch (RunnelException e) {
                if (e.code() == ErrorCode.PLUGIN_FAULT) {
                    throw e;
                }
                return -Double.MAX_VALUE;
            }
        };
        double now = x[index];
        double here = gain.applyAsDouble(now);
        double scale = Math.max(now, 1e-3 * parameter.example());
        if (here == -Double.MAX_VALUE) {
            return Math.min(2 * scale, parameter.maximum());
        }
        // The range stops just short of its top, where a lid would make a jump.
        double low =
                parameter.allows(0) && now < 0.01 * parameter.example() ? 0 : Math.max(scale / 2, parameter.minimum());
        double high = Math.min(2 * scale, Math.nextDown(parameter.maximum()));
        Peak peak = Peak.of(gain, low, high);
        boolean flat =
                Math.abs(gain.applyAsDouble(high) - here) <= 1e-13 * -here && peak.value() - here <= 1e-13 * -here;
        return flat || peak.value() < here * (1 + 1e-13) ? now : peak.at();
    }
}
