package dev.myteam.provider.github.testing;

import static dev.myteam.provider.github.testing.Answers.error;
import static dev.myteam.provider.github.testing.Answers.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import mockwebserver3.MockResponse;
import okio.Buffer;

/** GitHub's endpoints for one repository's objects and refs, each answered by real git. */
record GitEndpoints(TestRepository repository, Path scratch) {
    Optional<String> resolve(String revision) {
        try {
            return Optional.of(repository.git("rev-parse", "--verify", "--quiet", revision));
        } catch (IllegalStateException e) {
            return Optional.empty();
        }
    }

    String defaultBranch() {
        return repository.git("branch", "--show-current");
    }

    MockResponse commitId(String ref) {
        return resolve(ref + "^{commit}")
                .map(id -> new MockResponse.Builder().body(id).build())
                .orElseGet(() -> resolve("HEAD").isEmpty()
                        ? error(409, "Git Repository is empty.")
                        : error(422, "No commit found for SHA: " + ref));
    }

    MockResponse commit(String id) {
        return resolve(id + "^{tree}")
                .map(tree -> json(200, Map.of("sha", id, "tree", Map.of("sha", tree))))
                .orElse(error(404, "Not Found"));
    }

    MockResponse tree(String id, boolean recursive, int limit) {
        List<Map<String, Object>> entries = Arrays.stream(repository
                        .git("ls-tree", recursive ? "-rtlz" : "-lz", id)
                        .split("\0"))
                .filter(line -> !line.isEmpty())
                .map(GitEndpoints::treeEntry)
                .toList();
        boolean truncated = entries.size() > limit;
        return json(
                200,
                Map.of("sha", id, "tree", truncated ? entries.subList(0, limit) : entries, "truncated", truncated));
    }

    MockResponse tags(int perPage, int page) {
        return json(
                200,
                repository
                        .git("tag")
                        .lines()
                        .skip((page - 1L) * perPage)
                        .limit(perPage)
                        .map(name -> Map.of("name", name))
                        .toList());
    }

    MockResponse blob(String id) {
        return new MockResponse.Builder()
                .body(new Buffer().write(repository.blob(id)))
                .build();
    }

    MockResponse archive(String name, String commit) {
        String top = name.replace('/', '-') + "-" + commit.substring(0, 7);
        Path archive = scratch.resolve(top + ".tar.gz");
        if (!Files.exists(archive)) {
            // GitHub archives the pointers of large files.
            repository.git(
                    "-c",
                    "filter.lfs.process=",
                    "-c",
                    "filter.lfs.smudge=",
                    "-c",
                    "filter.lfs.required=false",
                    "archive",
                    "--format=tar.gz",
                    "-1",
                    "--prefix=" + top + "/",
                    "--output=" + archive,
                    commit);
        }
        return Answers.file(archive);
    }

    MockResponse ref(int status, String ref) {
        return resolve(ref)
                .map(id -> json(status, Map.of("ref", ref, "object", Map.of("type", "commit", "sha", id))))
                .orElse(error(404, "Not Found"));
    }

    MockResponse createBlob(JsonNode request) {
        String content = request.required("content").asText();
        boolean base64 = request.path("encoding").asText().equals("base64");
        return created(store(base64 ? Base64.getDecoder().decode(content) : content.getBytes(UTF_8)));
    }

    MockResponse createTree(JsonNode request) throws IOException {
        Path file = scratch.resolve(UUID.randomUUID() + ".index");
        Map<String, String> index = Map.of("GIT_INDEX_FILE", file.toString());
        if (request.has("base_tree")) {
            String base = request.get("base_tree").asText();
            if (!repository.git("cat-file", "-t", base).equals("tree")) {
                return error(422, "base_tree is not a valid tree oid");
            }
            repository.git(index, new byte[0], "read-tree", base);
        }
        var lines = new StringBuilder();
        for (JsonNode entry : request.required("tree")) {
            String id = entry.has("sha")
                    ? entry.get("sha").asText()
                    : store(entry.required("content").asText().getBytes(UTF_8));
            lines.append(entry.required("mode").asText() + " " + id + "\t"
                    + entry.required("path").asText() + "\0");
        }
        repository.git(index, lines.toString().getBytes(UTF_8), "update-index", "-z", "--index-info");
        String tree = repository.git(index, new byte[0], "write-tree");
        Files.delete(file);
        return created(tree);
    }

    MockResponse createCommit(JsonNode request) {
        var arguments =
                new ArrayList<>(List.of("commit-tree", request.required("tree").asText()));
        request.path("parents").forEach(parent -> arguments.addAll(List.of("-p", parent.asText())));
        byte[] message = request.required("message").asText().getBytes(UTF_8);
        return created(repository.git(Map.of(), message, arguments.toArray(String[]::new)));
    }

    MockResponse createRef(JsonNode request) {
        String ref = request.required("ref").asText();
        if (resolve(ref).isPresent()) {
            return error(422, "Reference already exists");
        }
        repository.git("update-ref", ref, request.required("sha").asText());
        return ref(201, ref);
    }

    MockResponse updateRef(String ref, JsonNode request) {
        String id = request.required("sha").asText();
        if (!request.path("force").asBoolean()
                && !repository.git("rev-list", ref, "^" + id).isEmpty()) {
            return error(422, "Update is not a fast forward");
        }
        repository.git("update-ref", ref, id);
        return ref(200, ref);
    }

    private String store(byte[] content) {
        return repository.git(Map.of(), content, "hash-object", "-w", "--no-filters", "--stdin");
    }

    private static MockResponse created(String id) {
        return json(201, Map.of("sha", id));
    }

    private static Map<String, Object> treeEntry(String line) {
        String[] fields = line.substring(0, line.indexOf('\t')).split(" +", -1);
        var entry = new HashMap<String, Object>(Map.of(
                "mode",
                fields[0],
                "type",
                fields[1],
                "sha",
                fields[2],
                "path",
                line.substring(line.indexOf('\t') + 1)));
        if (fields[1].equals("blob")) {
            entry.put("size", Long.valueOf(fields[3]));
        }
        return entry;
    }
}
