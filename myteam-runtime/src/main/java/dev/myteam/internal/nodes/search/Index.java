package dev.myteam.internal.nodes.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.CacheFile;
import dev.myteam.internal.base.fs.Footprint;
import dev.myteam.internal.base.host.Environment;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A Lucene index of nodes, in memory and immutable, with what it was made from. It has words and weights, and no text
 * that could be shown. Thread-safe.
 */
final class Index {
    static final String KEY = "key";
    static final String STEMS = "stems";
    static final String SPELLINGS = "spellings";

    private static final float SATURATION = 5;

    private final Map<String, byte[]> files;
    private final String mounts;
    private final Footprint footprint;
    private @Nullable Opened opened;

    /** @param keys by Lucene's number for each node */
    private record Opened(DirectoryReader reader, List<String> keys) {}

    /** @param mounts says where each provider's folders were */
    Index(Map<String, byte[]> files, String mounts, Footprint footprint) {
        this.files = files;
        this.mounts = mounts;
        this.footprint = footprint;
    }

    static Index read(DataInput in, Environment environment) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.readUTF(), CacheFile.readBytes(in));
        }
        String mounts = new String(CacheFile.readBytes(in), UTF_8);
        return new Index(
                files, mounts, Footprint.read(in, environment.workingFolder().getFileSystem()));
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            CacheFile.writeBytes(out, file.getValue());
        }
        CacheFile.writeBytes(out, mounts.getBytes(UTF_8));
        footprint.write(out);
    }

    boolean isCurrent(String mountsNow) {
        return mounts.equals(mountsNow) && footprint.holds();
    }

    Map<String, byte[]> files() {
        return files;
    }

    /** Returns the {@linkplain IndexKey#text key} of each node. */
    List<String> keys() {
        return open().keys();
    }

    /** Starting Lucene is most of a search's time, so it waits for the first use, which may be on another thread. */
    private synchronized Opened open() {
        if (opened == null) {
            try {
                DirectoryReader reader = DirectoryReader.open(directory());
                opened = new Opened(reader, keysOf(reader));
            } catch (IOException inMemory) {
                throw new UncheckedIOException(inMemory);
            }
        }
        return opened;
    }

    private static List<String> keysOf(DirectoryReader reader) throws IOException {
        String[] keys = new String[reader.maxDoc()];
        Terms terms = MultiTerms.getTerms(reader, KEY);
        TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
        PostingsEnum nodes = null;
        for (BytesRef key = each.next(); key != null; key = each.next()) {
            nodes = each.postings(nodes, PostingsEnum.NONE);
            keys[nodes.nextDoc()] = key.utf8ToString();
        }
        return List.of(keys);
    }

    /** Returns a copy of its files, which Lucene may change. */
    Directory directory() throws IOException {
        Directory directory = new ByteBuffersDirectory(NoLockFactory.INSTANCE);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            try (IndexOutput out = directory.createOutput(file.getKey(), IOContext.DEFAULT)) {
                out.writeBytes(file.getValue(), file.getValue().length);
            }
        }
        return directory;
    }

    /** Returns the key of each node that has any of the words, best first. Equal ones go by path. */
    List<String> rank(Question question) {
        List<String> keys = keys();
        ScoreDoc[] hits = hits(question);
        Arrays.sort(
                hits,
                (a, b) -> a.score == b.score
                        ? keys.get(a.doc).compareTo(keys.get(b.doc))
                        : Float.compare(b.score, a.score));
        List<String> ranked = new ArrayList<>();
        for (ScoreDoc hit : hits) {
            ranked.add(keys.get(hit.doc));
        }
        return ranked;
    }

    private ScoreDoc[] hits(Question question) {
        DirectoryReader reader = open().reader();
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        searcher.setSimilarity(new BM25Similarity(SATURATION * NodeTerms.UNIT, 0));
        try {
            return searcher.search(question.query(reader), Math.max(1, reader.maxDoc())).scoreDocs;
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }
}
