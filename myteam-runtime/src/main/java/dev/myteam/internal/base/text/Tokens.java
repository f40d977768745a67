package dev.myteam.internal.base.text;

/**
 * Estimates what a text costs a model. It imitates the o200k tokenizer by counting runs of letters, digits and signs, and
 * is within about a tenth of it for prose, Markdown and code.
 */
public final class Tokens {
    private static final int LETTERS_IN_ONE_TOKEN = 8;
    private static final double PER_FURTHER_LETTER = 0.2;
    private static final double PER_SIGN_BEFORE_A_WORD = 0.5;
    private static final double PER_IDEOGRAPH = 0.72;
    private static final double PER_OTHER_LETTER = 0.26;
    private static final int DIGITS_IN_ONE_TOKEN = 3;
    private static final int SIGNS_IN_ONE_TOKEN = 16;

    private enum Sort {
        LOWER,
        UPPER,
        DIGIT,
        SPACE,
        SIGN,
        IDEOGRAPH,
        OTHER_LETTER,
        NONE
    }

    private Tokens() {}

    /** Returns about how many tokens a text is. */
    public static int estimate(CharSequence text) {
        double tokens = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            Sort sort = sortAt(text, start);
            end = endOfRun(text, start, sort);
            end = sort == Sort.UPPER ? endOfRun(text, end, Sort.LOWER) : end;
            tokens += cost(text, start, end, sort);
        }
        return (int) Math.ceil(tokens);
    }

    private static double cost(CharSequence text, int start, int end, Sort sort) {
        int length = end - start;
        Sort before = sortAt(text, start - 1);
        Sort after = sortAt(text, end);
        return switch (sort) {
            case LOWER, UPPER -> 1 + Math.max(0, length - LETTERS_IN_ONE_TOKEN) * PER_FURTHER_LETTER;
            case DIGIT -> Math.ceil((double) length / DIGITS_IN_ONE_TOKEN);
            case SPACE -> {
                boolean joinsNext = length == 1 && text.charAt(start) == ' ' && after != Sort.DIGIT;
                boolean joinsLast = before == Sort.SIGN && text.charAt(end - 1) == '\n';
                yield joinsNext || joinsLast ? 0 : 1;
            }
            case SIGN ->
                length == 1 && before != Sort.SPACE && (after == Sort.LOWER || after == Sort.UPPER)
                        ? PER_SIGN_BEFORE_A_WORD
                        : Math.ceil((double) length / SIGNS_IN_ONE_TOKEN);
            case IDEOGRAPH -> length * PER_IDEOGRAPH;
            case OTHER_LETTER, NONE -> Math.max(1, length * PER_OTHER_LETTER);
        };
    }

    private static int endOfRun(CharSequence text, int start, Sort sort) {
        int end = start;
        while (sortAt(text, end) == sort) {
            end++;
        }
        return end;
    }

    private static Sort sortAt(CharSequence text, int at) {
        if (at < 0 || at >= text.length()) {
            return Sort.NONE;
        }
        char c = text.charAt(at);
        if (c >= 0x80) {
            return c >= 0x2E80 ? Sort.IDEOGRAPH : Sort.OTHER_LETTER;
        } else if (Character.isLetter(c)) {
            return c >= 'a' ? Sort.LOWER : Sort.UPPER;
        }
        return Character.isDigit(c) ? Sort.DIGIT : c <= ' ' ? Sort.SPACE : Sort.SIGN;
    }
}
