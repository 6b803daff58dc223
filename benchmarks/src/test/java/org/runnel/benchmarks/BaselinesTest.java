package org.runnel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.runnel.laws.ColebrookWhite;
import org.runnel.shapes.circular.Circle;

/** A ratio means something only if both sides find the same answers. */
class BaselinesTest {
    private final Cases cases = new Cases();

    private static void agree(double[] found, IntToDoubleFunction expected, double tolerance) {
        for (int i = 0; i < Cases.COUNT; i++) {
            assertThat(found[i]).isCloseTo(expected.applyAsDouble(i), withinPercentage(100 * tolerance));
        }
    }

    @Test
    void baselinesAndRunnelAgreeOnEveryCase() {
        BaselineBenchmark baseline = new BaselineBenchmark();
        ScalarBenchmark runnel = new ScalarBenchmark();
        Company company = new Company();
        agree(
                baseline.clamond(cases).clone(),
                i -> ColebrookWhite.frictionFactor(cases.relativeRoughness[i], cases.reynolds[i]),
                1e-14);
        agree(baseline.brentDiameter(cases), i -> cases.diameter[i], 1e-13);
        agree(runnel.diameter(cases, company), i -> cases.diameter[i], 1e-13);
        agree(baseline.roughModel(cases), i -> cases.diameter[i], 5e-3);
        agree(baseline.brentCircleManning(cases), i -> cases.fill[i] * cases.diameter[i], 1e-13);
        agree(runnel.circleManning(cases, company), i -> cases.fill[i] * cases.diameter[i], 1e-13);
        agree(baseline.brentTrapezoid(cases), i -> cases.depth[i], 1e-13);
        agree(runnel.trapezoid(cases, company), i -> cases.depth[i], 1e-13);
        agree(runnel.circleColebrook(cases, company), i -> cases.fill[i] * cases.diameter[i], 1e-13);
    }

    @Test
    void theTextbookColebrookDepthAgreesWhereTheFlowIsTurbulent() {
        double[] found = new BaselineBenchmark().brentCircleColebrook(cases);
        IntToDoubleFunction depth = i -> cases.fill[i] * cases.diameter[i];
        agree(
                found,
                i -> cases.colebrook(i)
                                        .at(new Circle(cases.diameter[i]), depth.applyAsDouble(i), cases.slope[i])
                                        .reynolds()
                                < 2300
                        ? found[i]
                        : depth.applyAsDouble(i),
                1e-13);
    }
}
