package org.graphcake.io.internal.format.gis;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/** The code pages that a shapefile's .cpg, or the language byte of its .dbf, can name. */
final class CodePages {
    /**
     * Each language byte in hexadecimal, and its code page. Those for "ANSI" (03, 57, 58 and 59) are left out, because
     * programs write them whatever their text is.
     */
    private static final Map<String, String> BY_LANGUAGE =
            pairs("1=437 2=850 4=10000 8=865 9=437 a=850 b=437 d=437 e=850 f=437 10=850 11=437"
                    + " 12=850 13=932 14=850 15=437 16=850 17=865 18=437 19=437 1a=850 1b=437 1c=863 1d=850 1f=852 22=852 23=852 24=860 25=850"
                    + " 26=866 37=850 40=852 4d=936 4e=949 4f=950 50=874 64=852 65=866 66=865 67=861 68=895 69=620 6a=737 6b=857 6c=863 78=950"
                    + " 79=949 7a=936 7b=932 7c=874 7d=1255 7e=1256 86=737 87=852 88=857 96=10007 97=10029 98=10006 c8=1250 c9=1251 ca=1254"
                    + " cb=1253 cc=1257");

    /** Where Java has another name, or means by the number IBM's code page and not that of Windows. */
    private static final Map<String, String> JAVA_NAMES =
            pairs("932=windows-31j SJIS=windows-31j SHIFTJIS=windows-31j 936=GBK GB2312=GBK"
                    + " 949=x-windows-949 EUCKR=x-windows-949 51949=x-windows-949 950=x-windows-950 BIG5=x-windows-950 874=x-windows-874"
                    + " 1361=x-Johab 10000=x-MacRoman 10006=x-MacGreek 10007=x-MacCyrillic 10029=x-MacCentralEurope 10079=x-MacIceland"
                    + " 10081=x-MacTurkish 20127=US-ASCII 20866=KOI8-R 21866=KOI8-U 20932=EUC-JP 51932=EUC-JP EUC=EUC-JP 54936=GB18030"
                    + " 65001=UTF-8 UTF8=UTF-8 708=ISO-8859-6 28603=ISO-8859-13 28605=ISO-8859-15");

    private CodePages() {}

    private static Map<String, String> pairs(String text) {
        return Splitter.on(' ').withKeyValueSeparator('=').split(text);
    }

    /** Returns the code page's number, or an empty text. */
    static String ofLanguage(int language) {
        return BY_LANGUAGE.getOrDefault(Integer.toHexString(language), "");
    }

    /** Understands Java's names, the numbers of Windows, and forms such as "ANSI 1251", "ISO 88591" and "LDID/38". */
    static @Nullable Charset named(String codePage) {
        String key = Wording.key(codePage)
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|WINDOWS|WIN|MS|CP|ISO(?=8859))(?=\\d)", "");
        if (key.matches("LDID\\d{1,3}")) {
            key = ofLanguage(Integer.parseInt(key.substring("LDID".length())));
        }
        String name = JAVA_NAMES.getOrDefault(
                key,
                key.matches("\\d+")
                        ? key.replaceFirst("^(8859|2859)", "ISO-8859-").replaceFirst("^(?=\\d)", "CP")
                        : codePage);
        return name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
}
