package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The files of an open source, each fetched once. What is read here is unreviewed: it steers, and is never shown. */
final class SourceFiles {
    private static final int MAX_HOPS = 40;
    private static final long MAX_KEPT_BINARY = 64L << 20;
    private static final long MAX_KEPT = 256L << 20;

    private final Remote remote;
    private final String root;
    private final NavigableSet<String> paths = new TreeSet<>();
    private final Set<String> fetched = new HashSet<>();
    private final Map<String, Content> contents = new HashMap<>();
    private final Map<String, String> links = new HashMap<>();
    private final Map<String, Definition> definitions = new HashMap<>();
    private long kept;

    private static final class Content {
        final byte[] bytes;
        final boolean executable;

        Content(byte[] bytes, boolean executable) {
            this.bytes = bytes;
            this.executable = executable;
        }
    }

    /** Takes the folder of the remote that all paths start from. */
    SourceFiles(Remote remote, String root) throws IOException {
        this.remote = remote;
        this.root = root;
        for (String path : remote.paths(root)) {
            if (!path.equals(root) && TreePaths.isWithin(path, root)) {
                paths.add(own(path));
            }
        }
    }

    /** Returns the files and links below a folder, sorted. */
    NavigableSet<String> below(String folder) {
        // '0' is the character after '/'.
        return folder.isEmpty() ? paths : paths.subSet(folder + "/", true, folder + "0", false);
    }

    /** Returns whether it is a file or a link. */
    boolean isFile(String path) {
        return paths.contains(path);
    }

    boolean isFolder(String path) {
        return !below(path).isEmpty();
    }

    boolean exists(String path) {
        return isFile(path) || isFolder(path);
    }

    /** Returns a sentence for each thing at or below a folder that the source cannot give. */
    List<String> leftOut(String folder) throws IOException {
        return remote.leftOut(TreePaths.join(root, folder));
    }

    /** Returns a sentence for each thing of this name or path that the source cannot give. */
    List<String> leftOutAs(String name) throws IOException {
        return remote.leftOutAs(name);
    }

    /** Gets files in one transfer, so that reading them one by one costs no more. */
    void fetch(Collection<String> wanted) throws IOException {
        Set<String> missing = new TreeSet<>();
        for (String path : wanted) {
            String there = TreePaths.join(root, path);
            if (isFile(path) && fetched.add(path) && remote.size(there) <= Text.MAX_BYTES) {
                missing.add(there);
            }
        }
        if (!missing.isEmpty()) {
            remote.send(missing, new Keeper());
        }
    }

    boolean isLink(String path) throws IOException {
        fetch(List.of(path));
        return links.containsKey(path);
    }

    /** Follows the links in a path. Empty if it leads to nothing, out of the source, or in a circle. */
    Optional<String> real(String path) throws IOException {
        Optional<String> reached = Optional.of(path);
        for (int hops = 0; hops < MAX_HOPS && reached.isPresent(); hops++) {
            String here = reached.get();
            Optional<String> link = fileOnTheWay(here);
            if (link.isEmpty() || !isLink(link.get())) {
                return reached.filter(this::exists);
            }
            String target = links.get(link.get()) + here.substring(link.get().length());
            reached = TreePaths.resolve(TreePaths.parent(link.get()), target);
        }
        return Optional.empty();
    }

    /** Returns the path itself if it is a file or a link, or else the one that stands where it names a folder. */
    Optional<String> fileOnTheWay(String path) {
        for (String above = path; !above.isEmpty(); above = TreePaths.parent(above)) {
            if (isFile(above)) {
                return Optional.of(above);
            }
        }
        return Optional.empty();
    }

    /** Returns a file's bytes, through any links. Empty for what is missing, binary or too large to be read as text. */
    Optional<byte[]> textBytes(String path) throws IOException {
        return real(path).map(contents::get).map(content -> content.bytes).filter(bytes -> !Text.isBinary(bytes));
    }

    Optional<String> text(String path) throws IOException {
        return textBytes(path).map(bytes -> Text.decode(bytes).content());
    }

    /** Reads a definition. One that cannot be read says nothing. */
    Definition definition(String path) throws IOException {
        Definition definition = definitions.get(path);
        if (definition == null) {
            try {
                definition = textBytes(path)
                        .map(bytes -> Definition.read(bytes, path))
                        .orElse(Definition.EMPTY);
            } catch (MyTeamException pastALimit) {
                definition = Definition.EMPTY;
            }
            definitions.put(path, definition);
        }
        return definition;
    }

    /** Hands files to a sink under other paths; {@code places} maps each path here to its path there. */
    void send(Map<String, String> places, EntrySink sink) throws IOException {
        Map<String, String> rest = new HashMap<>();
        for (Map.Entry<String, String> place : places.entrySet()) {
            Content content = contents.get(place.getKey());
            if (content == null) {
                rest.put(TreePaths.join(root, place.getKey()), place.getValue());
            } else {
                sink.file(place.getValue(), content.executable, new ByteArrayInputStream(content.bytes));
            }
        }
        if (!rest.isEmpty()) {
            remote.send(rest.keySet(), new EntrySink() {
                @Override
                public void file(String path, boolean executable, InputStream content) throws IOException {
                    sink.file(Objects.requireNonNull(rest.get(path)), executable, content);
                }

                @Override
                public void link(String path, String target) throws IOException {
                    sink.link(Objects.requireNonNull(rest.get(path)), target);
                }
            });
        }
    }

    private String own(String pathInRemote) {
        return root.isEmpty() ? pathInRemote : pathInRemote.substring(root.length() + 1);
    }

    private final class Keeper implements EntrySink {
        @Override
        public void file(String path, boolean executable, InputStream content) throws IOException {
            byte[] bytes = content.readNBytes(Text.MAX_BYTES + 1);
            if (bytes.length > Text.MAX_BYTES || (kept > MAX_KEPT_BINARY && Text.isBinary(bytes))) {
                return;
            }
            kept += bytes.length;
            if (kept > MAX_KEPT) {
                throw new MyTeamException("the source's text is past the limit of 256 MiB; choose a smaller folder");
            }
            contents.put(own(path), new Content(bytes, executable));
        }

        /** The failure comes again if the file is sent to an install. */
        @Override
        public void unavailable(String path, IOException failure) {}

        @Override
        public void link(String path, String target) {
            links.put(own(path), target);
        }
    }
}
