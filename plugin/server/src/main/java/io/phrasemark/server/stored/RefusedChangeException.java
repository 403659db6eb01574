package io.phrasemark.server.stored;

/** A request about a stored dictionary is refused, and nothing has changed. */
public final class RefusedChangeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Why a request is refused. Bad lines and options are plain illegal arguments. */
  public enum Reason {
    /** No dictionary has the name. */
    MISSING(404),
    /** The dictionary is not at the version that the request names. */
    CONFLICT(409),
    /** An index, template or pipeline names the dictionary. */
    IN_USE(400),
    /** The dictionary would be over a limit of the store. */
    TOO_LARGE(400),
    /** Too many requests are waiting, or no node has answered in time. */
    BUSY(429);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    /** Returns the HTTP status. */
    public int status() {
      return status;
    }
  }

  private final Reason reason;

  /** Makes a refusal. */
  public RefusedChangeException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns the refusal for a name that has no dictionary. */
  public static RefusedChangeException missing(String name) {
    return new RefusedChangeException(
        Reason.MISSING, "there is no stored dictionary [" + name + "]");
  }

  /** Returns why the request is refused. */
  public Reason reason() {
    return reason;
  }
}
