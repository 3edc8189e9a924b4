package org.firstpassage.scenario.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * The one place where a user's file becomes text. It reads UTF-8, UTF-16 and UTF-32. Bytes of a legacy code page become
 * U+FFFD, which is harmless in a comment or title and an error anywhere else.
 */
public final class TextFile {
    private static final int MARK = 0xfeff;

    private TextFile() {}

    /** The whole text, with \n for every line end. */
    public static String read(InputFile file, int maxMegabytes) {
        byte[] bytes = file.bytes(maxMegabytes);
        String text = new String(bytes, charset(bytes));
        if (text.indexOf('\0') >= 0) {
            throw notText(file);
        }
        text = (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        // The fence of a code block that was copied along with its content.
        return text.contains("```") ? text.replaceAll("(?m)^```\\w* *$", "") : text;
    }

    /** The text as a stream, past any byte-order mark. */
    public static Reader open(InputFile file) throws IOException {
        // The file is opened only once, as it may be a pipe.
        InputStream in = new BufferedInputStream(file.open());
        try {
            in.mark(4);
            Charset charset = charset(in.readNBytes(4));
            in.reset();
            Reader reader = new BufferedReader(new InputStreamReader(in, charset));
            reader.mark(1);
            if (reader.read() != MARK) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static InputException notText(InputFile file) {
        return file.line(1).error("this is not a text file; save it as plain text or CSV, in UTF-8");
    }

    /** By the byte-order mark, or else by the zero byte that UTF-16 puts beside a first ASCII character. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        int first = bytes[0] & 0xff;
        int second = bytes[1] & 0xff;
        if (bytes.length >= 4 && first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((first == 0xff && second == 0xfe) || second == 0) {
            return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || first == 0 ? UTF_16BE : UTF_8;
    }
}
