package dev.myteam.internal.install.lock;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.layout.Addresses;
import dev.myteam.internal.install.layout.JsonFields;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The entries of a project's {@code skills-lock.json}, or of a user's {@code .skill-lock.json}.
 *
 * @param problems a sentence for each entry that cannot be used
 */
public record SkillsLock(List<LockedSkill> skills, List<String> problems) {
    private static final String OF_PROJECT = "skills-lock.json";
    private static final String OF_USER = ".skill-lock.json";
    private static final int MAX_ENTRIES = 10_000;
    private static final Set<String> VERSIONS = Set.of("1", "2", "3");
    private static final Pattern PACKAGE = Pattern.compile("(?:@\\w[\\w.-]*/)?\\w[\\w.-]*");

    public SkillsLock {
        skills = List.copyOf(skills);
        problems = List.copyOf(problems);
    }

    /** Returns whether a typed source has the name of a lock file on this machine. */
    public static boolean isNamed(String typed) {
        String name = typed.replaceFirst("(?s).*[/\\\\]", "");
        return !typed.contains("://") && (name.equals(OF_PROJECT) || isUsers(name));
    }

    /** Returns whether a file's name is that of the user's own lock file, which no stranger can commit. */
    public static boolean isUsers(String name) {
        return name.equals(OF_USER);
    }

    /** Reads a file of at most 8 MiB and 10,000 entries. */
    public static SkillsLock read(Path file, String shown) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new MyTeamException(shown + " not found; run this in the folder that has it, or give its path");
        }
        return parse(Text.decode(SmallFile.read(file)).content(), shown);
    }

    static SkillsLock parse(String text, String shown) {
        JsonFields lock = json(text, shown);
        Object version = lock.fields().get("version");
        if (!(lock.fields().get("skills") instanceof Map<?, ?> entries)) {
            throw new MyTeamException(shown + " has no \"skills\" object; give the file that the skills tool wrote");
        } else if (version != null && !VERSIONS.contains(version.toString())) {
            throw new MyTeamException(
                    shown + " has a version that myteam does not know; add each of its sources by itself");
        } else if (entries.size() > MAX_ENTRIES) {
            throw new MyTeamException(
                    shown + " is past the limit of 10,000 entries; add each of its sources by itself");
        }
        SortedMap<String, LockedSkill> skills = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        entries.forEach((key, value) -> {
            String name = folderName(String.valueOf(key));
            try {
                if (skills.putIfAbsent(name, entry(name, JsonFields.of(value))) != null) {
                    throw new MyTeamException("an earlier entry has the same folder");
                }
            } catch (MyTeamException unusable) {
                problems.add(name + " is not moved: " + unusable.getMessage());
            }
        });
        return new SkillsLock(List.copyOf(skills.values()), problems);
    }

    /** Returns the folder in which the other tool keeps a skill of this name. */
    public static String folderName(String name) {
        String plain = name.substring(0, Math.min(255, name.length()))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9._]+", "-")
                .replaceAll("^[.-]+|[.-]+$", "");
        return plain.isEmpty() ? "unnamed-skill" : plain;
    }

    private static JsonFields json(String text, String shown) {
        try {
            return JsonFields.of(Json.parse(text));
        } catch (IOException notJson) {
            throw new MyTeamException(
                    text.contains("\n=======")
                            ? shown + " has git's conflict markers; resolve the merge first"
                            : shown + " is not valid JSON: " + Printable.line(String.valueOf(notJson.getMessage()))
                                    + "; fix that line",
                    null,
                    notJson);
        }
    }

    private static LockedSkill entry(String name, JsonFields entry) {
        return new LockedSkill(
                name,
                source(entry),
                entry.text("ref").or(() -> entry.text("pinnedRef")),
                entry.text("skillPath").map(path -> Remote.folder(path.replaceFirst("(?i)(^|/)skill\\.md$", ""))),
                entry.text("computedHash")
                        .or(() -> entry.text("skillFolderHash"))
                        .orElse(""));
    }

    private static String source(JsonFields entry) {
        String type = entry.text("sourceType").orElse("");
        String source = entry.text("source")
                .or(() -> entry.text("sourceUrl"))
                .orElseThrow(() -> new MyTeamException("its entry names no source"));
        if (type.equals("node_modules") && PACKAGE.matcher(source).matches()) {
            return "./node_modules/" + source;
        } else if (type.equals("local") || Sources.isLocal(source)) {
            return Sources.isLocal(source) ? source : "./" + source;
        }
        String address = type.equals("github")
                ? source
                : entry.text("sourceBaseUrl").or(() -> entry.text("sourceUrl")).orElse(source);
        if (address.startsWith("file:")) {
            throw new MyTeamException("a lock file may not name a file: address; add that source by itself");
        }
        // Only GitHub's repositories are known by owner and name alone.
        boolean lacksHost = !type.isEmpty() && !type.equals("github") && !address.contains(":");
        if (lacksHost || !Addresses.isRemote(address)) {
            throw new MyTeamException("its entry has no web or ssh address; add its source by itself");
        }
        return type.equals("well-known") ? address : Addresses.ofRepository(address);
    }
}
