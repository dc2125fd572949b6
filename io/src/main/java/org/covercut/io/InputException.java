package org.covercut.io;

/** Bad input or usage. The message is fit for the user, and names the file and the line where there is one. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** With the whole message. */
    public InputException(String message) {
        super(message);
    }
}
