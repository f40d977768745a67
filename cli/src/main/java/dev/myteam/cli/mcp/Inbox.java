package dev.myteam.cli.mcp;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The client's requests, in order. It reads ahead, so that a request which the client has cancelled gets no answer. */
final class Inbox {
    private static final int MAX_WAITING = 256;

    private final MessageReader messages;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    /** The request that {@link #next} gave last, until it is cancelled. */
    private @Nullable RpcRequest current;

    /** A request, or the error for a line that is none. */
    private record Waiting(
            @Nullable RpcRequest request, @Nullable RpcError error) {}

    Inbox(MessageReader messages) {
        this.messages = messages;
    }

    boolean hasNext() {
        return !waiting.isEmpty() || messages.hasNext();
    }

    /**
     * Waits for the next message, and returns empty if it needs no answer.
     *
     * @throws RpcError if it is not well formed
     */
    Optional<RpcRequest> next() throws IOException {
        current = null;
        if (waiting.isEmpty()) {
            readOne();
        }
        readAhead();
        Waiting first = waiting.poll();
        if (first != null && first.error() != null) {
            throw first.error();
        }
        current = first == null ? null : first.request();
        return Optional.ofNullable(current);
    }

    /** Returns whether the client still wants an answer to the request that {@link #next} gave last. */
    boolean isStillWanted() throws IOException {
        readAhead();
        return current != null;
    }

    private void readAhead() throws IOException {
        while (waiting.size() < MAX_WAITING && messages.hasWholeLine()) {
            readOne();
        }
    }

    private void readOne() throws IOException {
        try {
            Optional<Map<?, ?>> message = messages.next();
            message.flatMap(RpcRequest::cancelledBy).ifPresent(this::cancel);
            message.flatMap(RpcRequest::of).ifPresent(request -> waiting.add(new Waiting(request, null)));
        } catch (RpcError error) {
            waiting.add(new Waiting(null, error));
        }
    }

    private void cancel(Object id) {
        waiting.removeIf(next -> isCancelled(next.request(), id));
        if (isCancelled(current, id)) {
            current = null;
        }
    }

    private static boolean isCancelled(@Nullable RpcRequest request, Object id) {
        return request != null && request.id().equals(id) && !request.method().equals("initialize");
    }
}
