package org.runnel.spi;

import java.util.List;

/** Anything that a user chooses by name. */
public interface Provider {
    /** Returns the name, in lower case with hyphens; it is unique among providers of its kind. */
    String id();

    /** Returns one line for lists and help. */
    String description();

    /** Returns other names that choose this provider. */
    default List<String> aliases() {
        return List.of();
    }

    /** Returns the publication that it comes from, or an empty string. */
    default String source() {
        return "";
    }
}
