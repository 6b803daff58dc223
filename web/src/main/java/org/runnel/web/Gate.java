package org.runnel.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.runnel.diagnostics.RunnelException;

/** Everything that a request must pass before it is solved, and the headers that every reply carries. */
record Gate(Routes routes, ExecutorService workers, Duration timeToSolve) implements HttpHandler {
    static final int LARGEST_BODY = 8 << 20;

    private static final int LONGEST_ADDRESS = 1 << 16;
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            var headers = exchange.getResponseHeaders();
            Map.of(
                            "Content-Type",
                            reply.type(),
                            "Content-Security-Policy",
                            POLICY,
                            "X-Content-Type-Options",
                            "nosniff",
                            "Referrer-Policy",
                            "same-origin",
                            "Cache-Control",
                            "no-store")
                    .forEach(headers::set);
            reply.headers().forEach(headers::set);
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(
                    reply.status(), head ? -1 : reply.body().limit());
            if (!head) {
                exchange.getResponseBody()
                        .write(reply.body().array(), 0, reply.body().limit());
                exchange.getResponseBody().flush();
                // A client that is still sending would otherwise see a reset instead of the refusal.
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        // Another site may point a name of its own at this machine, or post to it from a page.
        String host = Objects.toString(exchange.getRequestHeaders().getFirst("Host"), "")
                .toLowerCase(Locale.ROOT);
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (!host.matches("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?")
                || (origin != null && !origin.equals("http://" + host))) {
            return Reply.refusal(403, "forbidden", "Runnel answers only its own page, at 127.0.0.1 or localhost.");
        }
        if (!List.of("GET", "HEAD", "POST").contains(exchange.getRequestMethod())) {
            return Reply.refusal(405, "wrong-method", "Use GET or POST.").with("Allow", "GET, HEAD, POST");
        }
        URI address = exchange.getRequestURI();
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY || address.toString().length() > LONGEST_ADDRESS) {
            return Reply.refusal(
                    413,
                    "too-large",
                    "A body may have " + (LARGEST_BODY >> 20) + " MB and an address " + (LONGEST_ADDRESS >> 10)
                            + " kB. Use the command line for more.");
        }
        return inTime(workers.submit(() -> routes.reply(address, body)));
    }

    private Reply inTime(Future<Reply> work) {
        try {
            return work.get(timeToSolve.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return e.getCause() instanceof RunnelException known
                    ? Reply.error(known)
                    : Reply.refusal(500, "internal-error", "Runnel failed: " + e.getCause() + ".");
        } catch (TimeoutException | InterruptedException e) {
            work.cancel(true);
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            return Reply.refusal(
                    503,
                    "too-slow",
                    "That took more than " + timeToSolve.toSeconds() + " s. Use the command line for it.");
        }
    }
}
