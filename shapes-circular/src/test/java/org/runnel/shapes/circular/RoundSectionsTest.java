package org.runnel.shapes.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.runnel.flow.Wetted;
import org.runnel.registry.Registry;
import org.runnel.spi.Catalogue;

class RoundSectionsTest {
    @Test
    void theCircleMatchesItsPlainTwin() {
        for (double depth = 0.1; depth < 2.95; depth += 0.07) {
            double angle = 2 * Math.acos(1 - depth / 1.5);
            Wetted wetted = new Circle(3).wetted(depth);
            assertThat(wetted.area()).isCloseTo(9 * (angle - Math.sin(angle)) / 8, withinPercentage(1e-12));
            assertThat(wetted.wettedPerimeter()).isCloseTo(1.5 * angle, withinPercentage(1e-12));
            assertThat(wetted.topWidth()).isCloseTo(3 * Math.sin(angle / 2), withinPercentage(1e-12));
        }
    }

    @Test
    void aThinFilmKeepsItsDigits() {
        // The series (4/3)·ξ^(3/2)·(1 − 3ξ/10 − 3ξ²/56) and 2√ξ·(1 + ξ/6 + 3ξ²/40).
        Wetted film = new Circle(1).wetted(1e-6);
        assertThat(film.area()).isCloseTo(4e-9 / 3 * (1 - 3e-7 - 3e-12 / 56), withinPercentage(1e-13));
        assertThat(film.wettedPerimeter()).isCloseTo(2e-3 * (1 + 1e-6 / 6 + 3e-12 / 40), withinPercentage(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1", "2, 1, 0.2", "1, 5, 0.7", "10, 1, 0.5", "1, 1, 0.3"})
    void theEllipseHasItsTrueArcLength(double width, double height, double fill) {
        int steps = 20_000;
        double step = Math.acos(1 - 2 * fill) / steps;
        double simpson = IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> (i % steps == 0 ? 1 : 2 + 2 * (i % 2))
                                * Math.hypot(width * Math.cos(i * step), height * Math.sin(i * step)))
                        .sum()
                * step
                / 3;
        assertThat(new Ellipse(width, height).wetted(fill * height).wettedPerimeter())
                .isCloseTo(simpson, withinPercentage(1e-12));
        assertThat(new Ellipse(2, 1).wetted(1).wettedPerimeter()).isCloseTo(4.8442241, within(5e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "dn, DN 125, 0.125",
        "pe100-sdr11, OD 110, 0.09",
        "pe100-sdr17, OD 250, 0.2204",
        "steel-sch40, NPS 4, 0.10226"
    })
    void cataloguesGiveInsideDiameters(String id, String label, double inside) {
        assertThat(Registry.discover().catalogue(id).sizes()).contains(new Catalogue.Size(label, inside));
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 17})
    void polyethyleneWallsKeepTheirDimensionRatio(int ratio) {
        for (Catalogue.Size size :
                Registry.discover().catalogue("pe100-sdr" + ratio).sizes()) {
            double outside = Integer.parseInt(size.label().substring(3));
            assertThat((outside - 1000 * size.inside()) / 2)
                    .as(size.label())
                    .isBetween(0.99 * outside / ratio, outside / ratio + 0.4);
        }
    }
}
