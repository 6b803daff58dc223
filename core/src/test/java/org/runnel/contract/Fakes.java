package org.runnel.contract;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.runnel.flow.Resistance;
import org.runnel.flow.Section;
import org.runnel.flow.Wetted;
import org.runnel.spi.Dimension;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Parameter;
import org.runnel.spi.Shape;
import org.runnel.spi.Values;

/** Providers made from lambdas. */
public final class Fakes {
    public static final Parameter WIDTH = Parameter.length("width", "Width");
    public static final Parameter FACTOR =
            Parameter.of("factor", Dimension.NUMBER, "Factor").forExample(50);

    private Fakes() {}

    public record FakeShape(String id, List<Parameter> parameters, Function<Values, Section> maker) implements Shape {
        @Override
        public String description() {
            return "A shape";
        }

        @Override
        public Section section(Values values) {
            return maker.apply(values);
        }
    }

    public record FakeLaw(String id, List<Parameter> parameters, Function<Values, Resistance> maker)
            implements FrictionLaw {
        @Override
        public String description() {
            return "A law";
        }

        @Override
        public Resistance resistance(Values values) {
            return maker.apply(values);
        }
    }

    public static Shape shape(String id, BiFunction<Double, Double, Wetted> atWidthAndDepth) {
        return new FakeShape(
                id, List.of(WIDTH), values -> depth -> atWidthAndDepth.apply(values.number("width"), depth));
    }

    public static Shape flume(String id) {
        return shape(id, (b, y) -> new Wetted(b * y, b + 2 * y, b));
    }

    public static FrictionLaw law(String id, DoubleBinaryOperator atRadiusAndSlope) {
        return new FakeLaw(
                id,
                List.of(FACTOR),
                values -> (radius, slope, fluid) ->
                        values.number("factor") * atRadiusAndSlope.applyAsDouble(radius, slope));
    }
}
