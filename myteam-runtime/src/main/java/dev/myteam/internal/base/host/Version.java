package dev.myteam.internal.base.host;

/** The version of this release. A test checks that it equals the version in the POM. */
public final class Version {
    public static final String CURRENT = "1.1.0";

    private Version() {}
}
