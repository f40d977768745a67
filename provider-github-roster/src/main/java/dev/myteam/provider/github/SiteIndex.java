package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/**
 * A {@code /.well-known/} index of skills, in version 0.1.0 or 0.2.0. Descriptions are not read.
 *
 * @param omissions the entries that cannot be used
 */
record SiteIndex(SortedMap<String, Skill> skills, List<Snapshot.Omission> omissions) {
    static final String DEFINITION = "SKILL.md";

    private static final String SCHEMA = "https://schemas.agentskills.io/discovery/0.2.0/schema.json";
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_SKILLS = 2000;
    private static final int MAX_FILES = 1000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}");
    private static final Pattern BAD_PATH = Pattern.compile("(^|/)\\.{0,2}(/|$)|[\\\\\\p{C}]");

    /**
     * One entry.
     *
     * @param files the address of each file by its path in the skill; empty for an archive
     * @param sha256 of the archive or of the only file; version 0.1.0 has none
     */
    record Skill(Map<String, HttpUrl> files, Optional<HttpUrl> archive, Optional<String> sha256) {}

    /** Says why an entry is left out. */
    private static final class Unusable extends Exception {
        Unusable(String reason) {
            super(reason);
        }
    }

    static void checkSize(HttpUrl url, long bytes) throws IOException {
        if (bytes > MAX_BYTES) {
            throw pastLimit(url);
        }
    }

    /** Returns empty for what is no index at all, such as the page that a site serves for every unknown path. */
    static Optional<SiteIndex> parse(HttpUrl url, byte[] bytes) throws IOException {
        JsonNode json;
        try {
            json = GitHubApi.JSON.readTree(bytes);
        } catch (IOException e) {
            if (new String(bytes, UTF_8).stripLeading().startsWith("{")) {
                throw new IOException(
                        "the index " + WebClient.shown(url) + " is not valid JSON. Ask its publisher to fix it", e);
            }
            return Optional.empty();
        }
        if (json.has("$schema") && !json.path("$schema").asText().equals(SCHEMA)) {
            throw new IOException(
                    "the index " + WebClient.shown(url)
                            + " has a $schema that this myteam does not know. It reads versions 0.1.0 and 0.2.0; look for a newer myteam");
        } else if (!json.path("skills").isArray()) {
            return Optional.empty();
        } else if (json.path("skills").size() > MAX_SKILLS) {
            throw pastLimit(url);
        }
        var skills = new TreeMap<String, Skill>();
        var omissions = new ArrayList<Snapshot.Omission>();
        int number = 0;
        for (JsonNode entry : json.path("skills")) {
            number++;
            String name = entry.path("name").isTextual() ? entry.path("name").asText() : "";
            try {
                require(NAME.matcher(name).matches(), "its name cannot be a folder's");
                require(!skills.containsKey(name), "the index has an earlier entry of that name");
                skills.put(
                        name,
                        json.has("$schema") || !entry.has("files") ? current(url, entry) : older(url, name, entry));
            } catch (Unusable e) {
                omissions.add(new Snapshot.Omission(
                        NAME.matcher(name).matches() ? name : "entry " + number, String.valueOf(e.getMessage())));
            }
        }
        return Optional.of(new SiteIndex(skills, omissions));
    }

    private static Skill current(HttpUrl index, JsonNode entry) throws Unusable {
        String type = entry.path("type").asText();
        String digest = entry.path("digest").asText();
        HttpUrl url =
                entry.path("url").isTextual() ? index.resolve(entry.path("url").asText()) : null;
        require(type.equals("skill-md") || type.equals("archive"), "its type is neither skill-md nor archive");
        require(WebArchive.isDigest(digest), "it has no SHA-256 digest");
        if (url == null || (index.isHttps() && !url.isHttps())) {
            throw new Unusable("its url is not an https address");
        }
        Optional<String> sha256 = Optional.of(WebArchive.hex(digest));
        return type.equals("archive")
                ? new Skill(Map.of(), Optional.of(url), sha256)
                : new Skill(Map.of(DEFINITION, url), Optional.empty(), sha256);
    }

    private static Skill older(HttpUrl index, String name, JsonNode entry) throws Unusable {
        require(entry.path("files").size() <= MAX_FILES, "it has more than 1,000 files");
        HttpUrl folder = Objects.requireNonNull(index.resolve("./"));
        var files = new TreeMap<String, HttpUrl>();
        for (JsonNode file : entry.path("files")) {
            String path = file.asText().replaceFirst("^\\./", "");
            require(!BAD_PATH.matcher(path).find(), "one of its files has a path that is not inside its folder");
            files.put(
                    path,
                    folder.newBuilder()
                            .addPathSegment(name)
                            .addPathSegments(path)
                            .build());
        }
        require(files.keySet().stream().anyMatch(DEFINITION::equalsIgnoreCase), "it has no " + DEFINITION);
        return new Skill(files, Optional.empty(), Optional.empty());
    }

    private static void require(boolean condition, String otherwise) throws Unusable {
        if (!condition) {
            throw new Unusable(otherwise);
        }
    }

    private static IOException pastLimit(HttpUrl url) {
        return new IOException(
                "the index " + WebClient.shown(url)
                        + " is past the limit of 2,000 skills and 4 MiB. Give the address of one skill's archive, or of a smaller index");
    }
}
