package dev.myteam.internal.author.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The files that {@code init} and {@code new} start from. Each loader is stock, and the Python myteam can run it too. */
enum Template {
    AGENTS("AGENTS.md"),
    GITIGNORE("gitignore"),
    ROOT_ROLE("root-role.md"),
    ROOT_LOADER("root-loader.py"),
    ROLE_LOADER("role-loader.py"),
    SKILL_LOADER("skill-loader.py");

    private final String resource;

    Template(String resource) {
        this.resource = resource;
    }

    String text() throws IOException {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
