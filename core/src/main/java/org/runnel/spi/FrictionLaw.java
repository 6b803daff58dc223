package org.runnel.spi;

import java.util.List;
import org.runnel.flow.Resistance;

/** A friction law. Its parameters become options, table columns, web fields and possible unknowns. */
public interface FrictionLaw extends Provider {
    /** Returns the law's parameters; the first is its wall coefficient, and there must be one. */
    List<Parameter> parameters();

    /** Returns the law with its parameters filled in. Each value is within its parameter's range. */
    Resistance resistance(Values values);

    /** Returns the wall coefficient. */
    default Parameter coefficient() {
        return parameters().get(0);
    }

    /** Returns true if this law is the one meant when several share a coefficient and none is named. */
    default boolean isConventional() {
        return false;
    }

    /** Returns the formula as a book prints it, or an empty string. */
    default String formula() {
        return "";
    }

    /** Returns the range in which the law holds, in words, or an empty string. */
    default String validity() {
        return "";
    }
}
