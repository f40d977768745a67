package dev.myteam.internal.author.pack;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Publication;
import dev.myteam.spi.RosterSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A publication and the source that will carry it. Nothing is sent before {@link #submit}. */
public final class Publisher {
    /** The folder that skills go below unless the user names another. */
    public static final String SKILLS = "skills";

    private final Publication publication;
    private final Sources sources;
    private final RosterSource source;

    /** Finds the source. The publication's files should come from {@link Contents}, which passes the gate. */
    public Publisher(Team team, Publication publication, Progress progress) {
        this.publication = publication;
        this.sources = new Sources(team, progress);
        try {
            this.source = sources.handling(publication.repository());
        } catch (MyTeamException noneOrSeveral) {
            throw new MyTeamException(
                    "no one source can publish to '" + repository() + "'; give the repository as OWNER/REPO",
                    null,
                    noneOrSeveral);
        }
    }

    /**
     * Returns the publication of a skill. Its folder must have its name, so that is added to {@code to} unless it
     * ends with it.
     */
    public static Publication of(PortableSkill skill, String repository, String to) {
        List<String> segments = new ArrayList<>(List.of(to.split("[/\\\\]", -1)));
        segments.removeAll(Set.of("", "."));
        if (to.startsWith("/")
                || segments.stream().anyMatch(name -> name.equals("..") || name.equalsIgnoreCase(".git"))) {
            throw new MyTeamException("'" + Printable.line(to)
                    + "' is not a folder inside a repository; give it from the repository's root, such as " + SKILLS);
        }
        if (segments.isEmpty() || !segments.get(segments.size() - 1).equals(skill.name())) {
            segments.add(skill.name());
        }
        return new Publication(
                repository,
                String.join("/", segments),
                "Add the skill " + skill.name(),
                skill.description(),
                skill.contents().files());
    }

    /** Returns the repository as it may be printed. */
    public String repository() {
        return Printable.line(Sources.withoutCredentials(publication.repository()));
    }

    /** Returns where the proposal can be seen. After a failure, calling it again carries on. */
    public String submit() throws IOException {
        return Printable.line(source.publish(publication, sources.context()));
    }
}
