package wpcn.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault in what the user gave: a file, a field or a flag. The message is meant for them. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** Makes the message "where: reason", for a field, a flag or a file. */
  public InputException(String where, String reason) {
    super(where + ": " + reason);
  }

  /** {@return the error for a file that could not be read} */
  public static InputException reading(Object file, IOException cause) {
    return new InputException(file.toString(), "cannot be read: " + describe(cause));
  }

  /** {@return the error for a file that could not be written} */
  public static InputException writing(Object file, IOException cause) {
    return new InputException(file.toString(), "cannot be written: " + describe(cause));
  }

  /** {@return this error with the enclosing file, line or field put in front} */
  public InputException in(Object where) {
    return new InputException(where.toString(), reason());
  }

  /** {@return the message, which is never null} */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** {@return why a file operation failed, in words} */
  public static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
