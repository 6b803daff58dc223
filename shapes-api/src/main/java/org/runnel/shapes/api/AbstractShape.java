package org.runnel.shapes.api;

import java.util.List;
import org.runnel.spi.Parameter;
import org.runnel.spi.Shape;

/** A shape that declares itself in its constructor, leaving only {@link #section(Values)} to write. */
public abstract class AbstractShape implements Shape {
    private final String id;
    private final String description;
    private final Top top;
    private final List<Parameter> parameters;

    /** What a shape's sections have above the water. */
    public enum Top {
        /** Air. */
        OPEN,
        /** A crown or a lid, so that they can flow full. */
        CLOSED
    }

    /** Takes the id, a line of description, whether it is closed, and the parameters. */
    protected AbstractShape(String id, String description, Top top, Parameter... parameters) {
        this.id = id;
        this.description = description;
        this.top = top;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final boolean isClosed() {
        return top == Top.CLOSED;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }
}
