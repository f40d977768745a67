package dev.myteam.provider.github;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/** The skills in a site's index, each as a folder of its name. A site has no history, so there is no ref or commit. */
final class SiteSnapshot implements Snapshot {
    private static final List<String> INDEXES =
            List.of(".well-known/agent-skills/index.json", ".well-known/skills/index.json");

    private final WebClient client;
    private final HttpUrl site;
    private final List<Omission> omissions;
    private final SortedMap<String, SiteSkill> skills = new TreeMap<>();

    /** The address leads to nothing that holds skills. */
    static final class NoIndex extends IOException {
        private NoIndex(HttpUrl address) {
            super(WebClient.shown(address)
                    + (address.encodedPath().endsWith(".json")
                            ? " is missing, or is not JSON with a list of skills"
                            : " is no zip or tar.gz archive, and has no index of skills at "
                                    + String.join(" or ", INDEXES))
                    + ". Check the address");
        }
    }

    private SiteSnapshot(WebClient client, HttpUrl site, SiteIndex index, SourceContext context) {
        this.client = client;
        this.site = site;
        this.omissions = index.omissions();
        index.skills().forEach((name, entry) -> skills.put(name, new SiteSkill(name, entry, client, context)));
    }

    static Snapshot open(String address, Optional<String> ref, SourceContext context) throws IOException {
        var client = new WebClient(address, context);
        try {
            if (ref.isPresent()) {
                throw new IOException(
                        WebClient.shown(client.address()) + " is a site, so it has no refs. Leave out the ref");
            }
            return find(client, context);
        } catch (IOException | RuntimeException e) {
            client.close();
            throw e;
        }
    }

    @Override
    public Optional<String> ref() {
        return Optional.empty();
    }

    @Override
    public Optional<String> commit() {
        return Optional.empty();
    }

    /** Returns the folder whose index was read, which may be the host's root and not the path that the user gave. */
    @Override
    public Optional<String> host() {
        return Optional.of(site.toString());
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        var entries = new ArrayList<Entry>();
        for (SiteSkill skill : skillsAt(path)) {
            entries.addAll(skill.entries());
        }
        entries.removeIf(entry -> !TreeEntry.isWithin(path, entry.path()));
        return entries;
    }

    @Override
    public List<Omission> omissions(String path) throws IOException {
        var all = new ArrayList<>(omissions);
        for (SiteSkill skill : skillsAt(path)) {
            all.addAll(skill.omissions());
        }
        all.removeIf(omission -> !TreeEntry.isWithin(path, omission.path()));
        return all;
    }

    @Override
    public Optional<String> contentId(String path) {
        return skillsAt(path).stream().findFirst().flatMap(SiteSkill::contentId);
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        for (var group : paths.stream()
                .collect(Collectors.groupingBy(SiteSnapshot::top, TreeMap::new, Collectors.toList()))
                .entrySet()) {
            Objects.requireNonNull(skills.get(group.getKey())).copy(group.getValue(), sink);
        }
    }

    @Override
    public void close() throws IOException {
        try (client) {
            for (SiteSkill skill : skills.values()) {
                skill.close();
            }
        }
    }

    /** Looks below the address and then at the host's root, and last at what the address itself gives. */
    private static Snapshot find(WebClient client, SourceContext context) throws IOException {
        HttpUrl address = client.address();
        Optional<WebClient.NotGiven> withheld = Optional.empty();
        for (Map.Entry<HttpUrl, HttpUrl> candidate : candidates(address).entrySet()) {
            HttpUrl url = candidate.getKey();
            HttpUrl site = candidate.getValue();
            try {
                if (context.recordedHost().orElse(site.toString()).equals(site.toString())) {
                    WebClient.Download download = client.download(url, bytes -> SiteIndex.checkSize(url, bytes));
                    Optional<SiteIndex> index = SiteIndex.parse(download.url(), Files.readAllBytes(download.file()));
                    if (index.isPresent()) {
                        return new SiteSnapshot(client, site, index.get(), context);
                    }
                }
            } catch (WebClient.NotGiven e) {
                withheld = withheld.or(() -> Optional.of(e).filter(WebClient.NotGiven::isWithheld));
            }
        }
        Optional<Path> archive = context.recordedHost().isEmpty() ? archiveAt(client) : Optional.empty();
        if (archive.isPresent()) {
            return WebArchive.of(client, archive.get(), Optional.empty(), context);
        }
        throw withheld.isPresent() ? withheld.get() : new NoIndex(address);
    }

    /** Returns each address where the index may be, best first, with the folder that it would be the index of. */
    private static Map<HttpUrl, HttpUrl> candidates(HttpUrl address) {
        var candidates = new LinkedHashMap<HttpUrl, HttpUrl>();
        String path = address.encodedPath().replaceFirst("/\\.well-known/.*|/[^/]*\\.json$|/$", "") + "/";
        if (address.encodedPath().endsWith(".json")) {
            return Map.of(address, folder(address, path));
        }
        for (HttpUrl site : List.of(folder(address, path), folder(address, "/"))) {
            INDEXES.forEach(index ->
                    candidates.put(site.newBuilder().addPathSegments(index).build(), site));
        }
        return candidates;
    }

    private static HttpUrl folder(HttpUrl address, String path) {
        return address.newBuilder().encodedPath(path).query(null).build();
    }

    /** A download link need not end as an archive's name does, so its first bytes decide. */
    private static Optional<Path> archiveAt(WebClient client) throws IOException {
        try {
            Path file = client.download(client.address(), Optional.empty());
            try (InputStream content = Files.newInputStream(file)) {
                String start = HexFormat.of().formatHex(content.readNBytes(2));
                return Set.of("504b", "1f8b").contains(start) ? Optional.of(file) : Optional.empty();
            }
        } catch (WebClient.NotGiven e) {
            return Optional.empty();
        }
    }

    private Collection<SiteSkill> skillsAt(String path) {
        return path.isEmpty()
                ? skills.values()
                : Optional.ofNullable(skills.get(top(path))).stream().toList();
    }

    private static String top(String path) {
        return path.split("/", 2)[0];
    }
}
