package org.runnel.formats.note;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.runnel.formats.output.Markup;
import org.runnel.formats.report.Block;

/** The page that every note is set in. All text goes through {@link Markup}. */
public final class NotePage {
    private final StringBuilder body = new StringBuilder();
    private final String title;

    /** Starts a page with a title and its answer. */
    public NotePage(String title, String headline) {
        this.title = title;
        body.append("<header>")
                .append(Markup.element("h1", title))
                .append(Markup.element("p", "Runnel " + version() + ", steady uniform flow"))
                .append("</header>")
                .append("<p class=\"answer\">")
                .append(Markup.escape(headline))
                .append("</p>");
    }

    /** Returns Runnel's version. */
    public static String version() {
        return resource("version.txt").strip();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(NotePage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds blocks in two columns; one with a header takes the whole width. */
    public NotePage blocks(List<Block> blocks) {
        body.append("<div class=\"blocks\">");
        for (Block block : blocks.stream().filter(one -> !one.rows().isEmpty()).toList()) {
            body.append(block.header().isEmpty() ? "<section>" : "<section class=\"wide\">")
                    .append(Markup.element("h2", block.title()))
                    .append("<table>");
            if (!block.header().isEmpty()) {
                body.append("<thead><tr>")
                        .append(block.header().stream()
                                .map(cell -> Markup.element("th", cell))
                                .collect(Collectors.joining()))
                        .append("</tr></thead>");
            }
            block.rows()
                    .forEach(row -> body.append("<tr>")
                            .append(row.stream()
                                    .map(cell -> Markup.element("td", cell))
                                    .collect(Collectors.joining()))
                            .append("</tr>\n"));
            body.append("</table></section>");
        }
        body.append("</div>");
        return this;
    }

    NotePage warnings(List<String> messages) {
        body.append(
                messages.isEmpty()
                        ? "<p>There are no warnings.</p>"
                        : messages.stream()
                                .map(message -> Markup.element("li", message))
                                .collect(Collectors.joining(
                                        "", "<section class=\"warnings\"><h2>Warnings</h2><ul>", "</ul></section>")));
        return this;
    }

    /** Adds drawings that Runnel made, and that are therefore safe. */
    NotePage drawings(String... svgs) {
        body.append("<div class=\"drawings\">").append(String.join("", svgs)).append("</div>");
        return this;
    }

    /** Returns the document, ending with the command that reproduces it and a place to sign. */
    public String signed(List<String> arguments) {
        String command = arguments.stream()
                .map(word -> word.matches("[\\w%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "runnel ", ""));
        return "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                + Markup.element("title", title)
                + "<style>" + resource("note.css") + "</style></head><body>" + body + "<footer><h2>To reproduce</h2>"
                + Markup.element("pre", command)
                + "<div class=\"sign\"><p>Prepared by</p><p>Checked by</p><p>Date</p></div></footer></body></html>\n";
    }
}
