// Answers for java.util.regex, in the protocol that record.py describes.

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class Oracle {
    public static void main(String[] arguments) {
        System.out.println(Runtime.version().feature());
        new BufferedReader(new InputStreamReader(System.in)).lines().map(Oracle::answers).forEach(System.out::println);
    }

    static String answers(String line) {
        List<String> fields = Arrays.stream(line.split(",", -1))
            .map(field -> new String(HexFormat.of().parseHex(field), StandardCharsets.UTF_8))
            .toList();
        try {
            Pattern pattern = Pattern.compile(fields.get(0));
            return String.join("", fields.stream().skip(1).map(text -> answer(pattern, text)).toList());
        } catch (PatternSyntaxException refusal) {
            return "!";
        }
    }

    static String answer(Pattern pattern, String text) {
        try {
            return String.valueOf((pattern.matcher(text).find() ? 1 : 0) + (pattern.matcher(text).matches() ? 2 : 0));
        } catch (RuntimeException | StackOverflowError failure) {
            return "?";
        }
    }
}
