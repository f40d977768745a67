package dev.myteam.internal.agents.deliver;

import java.io.IOException;
import java.util.List;

/** Whether agents may be given the rules that let them load nodes unasked. It is asked only if one lacks them. */
@FunctionalInterface
public interface Consent {
    Consent GIVEN = agents -> true;
    Consent NONE = agents -> false;

    boolean allows(List<String> agents) throws IOException;
}
