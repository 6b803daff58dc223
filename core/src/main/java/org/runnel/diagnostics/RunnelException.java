package org.runnel.diagnostics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The one exception that Runnel throws for bad input and for problems with no answer. */
@SuppressWarnings("exports") // Callers need not have the nullness annotations.
public final class RunnelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final @Nullable String subject;
    private final LinkedHashMap<String, Double> values;

    /** Creates an error that concerns no single input. */
    public RunnelException(ErrorCode code, String message) {
        this(code, null, message, Map.of());
    }

    /** Creates an error about the input named {@code subject}. */
    public RunnelException(ErrorCode code, @Nullable String subject, String message) {
        this(code, subject, message, Map.of());
    }

    /** Creates an error that carries figures by name, in SI; any that is not finite is left out. */
    public RunnelException(ErrorCode code, @Nullable String subject, String message, Map<String, Double> values) {
        super(message);
        this.code = code;
        this.subject = subject;
        this.values = new LinkedHashMap<>(new TreeMap<>(values));
        this.values.values().removeIf(value -> !Double.isFinite(value));
    }

    /** Returns the kind of error. */
    public ErrorCode code() {
        return code;
    }

    /** Returns the name of the input at fault, if there is one. */
    public Optional<String> subject() {
        return Optional.ofNullable(subject);
    }

    /** Returns the figures that the message quotes, such as {@code max-discharge}, in SI at full precision. */
    public Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Records what lay behind this error, and returns this error. */
    public RunnelException causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }
}
