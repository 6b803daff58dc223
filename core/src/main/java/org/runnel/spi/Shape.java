package org.runnel.spi;

import java.util.List;
import org.runnel.diagnostics.RunnelException;
import org.runnel.flow.Section;

/** A family of sections. Its parameters become options, table columns, web fields and possible unknowns. */
public interface Shape extends Provider {
    /** Returns the dimensions that fix one section. */
    List<Parameter> parameters();

    /**
     * Returns the section. Each value is within its parameter's range.
     *
     * @throws RunnelException if the values do not together make a section
     */
    Section section(Values values);

    /** Returns the section, for a shape whose stretches may each have a wall of their own. */
    default Section section(Values values, Walls walls) {
        return section(values);
    }

    /** Returns true if its sections have a crown, and so flow full unless a depth is given. */
    default boolean isClosed() {
        return false;
    }
}
