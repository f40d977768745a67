package dev.myteam.cli.terminal;

/** The person broke off a dialogue. {@link Dialogue#hold} catches it. */
final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
