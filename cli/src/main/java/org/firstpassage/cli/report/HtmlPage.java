package org.firstpassage.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.firstpassage.cli.plot.Picture;
import org.firstpassage.cli.plot.Png;

/** A page with its pictures inside, which runs no script and fetches nothing. */
public final class HtmlPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 58rem;
                   margin: 2rem auto; padding: 0 1rem; }
            h1 { font-size: 1.6rem; margin-bottom: 0; overflow-wrap: anywhere; }
            h2 { font-size: 1.15rem; margin-top: 2rem; border-bottom: 1px solid #ddd; }
            p { color: #555; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: 0.15rem 2rem 0.15rem 0; }
            .wall { color: #555; } .wall td:first-child { padding-left: 1.2rem; }
            img { max-width: 100%; zoom: 0.5; vertical-align: top; }
            pre { background: #f6f6f6; padding: 1rem; overflow: auto; max-height: 60rem; font-size: 13px; }
            </style>
            """;

    private final Writer out;
    private final Consumer<String> warnings;
    private boolean warned;

    /** If a picture cannot be drawn, the page says so in its place, and the user is warned once. */
    public HtmlPage(Writer out, Consumer<String> warnings) {
        this.out = out;
        this.warnings = warnings;
    }

    public void begin(String title) throws IOException {
        out.write(HEAD + "<title>" + escaped(title) + "</title>\n<h1>" + escaped(title) + "</h1>\n");
    }

    public void heading(String text) throws IOException {
        out.write("<h2>" + escaped(text) + "</h2>\n");
    }

    /** Ends the page with the text of the scenario. */
    public void end(String scenario) throws IOException {
        heading("Scenario");
        out.write("<pre>\n" + escaped(scenario) + "</pre>\n</html>\n");
    }

    public void picture(String description, Supplier<Picture> layout) throws IOException {
        try {
            String data = Base64.getEncoder().encodeToString(Png.of(layout));
            out.write("<img alt=\"" + description + "\" src=\"data:image/png;base64," + data + "\">\n");
        } catch (Png.DrawingException e) {
            paragraph(description + ": " + e.getMessage() + ".");
            if (!warned) {
                warnings.accept("the report lacks pictures, as " + e.getMessage() + ". The numbers are complete, and"
                        + " --resume draws the report again.");
            }
            warned = true;
        }
    }

    public void paragraph(String text) throws IOException {
        out.write("<p>" + escaped(text) + "</p>\n");
    }

    public static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
