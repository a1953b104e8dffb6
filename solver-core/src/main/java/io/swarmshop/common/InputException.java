package io.swarmshop.common;

import java.util.Objects;

/** A fault in what the user gave. The message names the place and the cause, and is fit to show as it is. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault with its place in front, as in "tai20_5.txt: line 4: ...". */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
