package wpcn.internal.fit.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.InputException;

/** In these tests "~" ends a line. */
class CurveReaderTest {
  private static MeasuredCurve read(String text, Hints hints) {
    return CurveReader.read(text.replace('~', '\n'), hints);
  }

  private static void assertUsualReadings(MeasuredCurve curve) {
    double[] inputs = curve.readings().stream().mapToDouble(Reading::input).toArray();
    double[] outputs = curve.readings().stream().mapToDouble(Reading::output).toArray();
    assertArrayEquals(new double[] {1e-4, 1e-3, 1e-2}, inputs, 1e-15);
    assertArrayEquals(new double[] {2.5e-5, 5e-4, 4e-3}, outputs, 1e-15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "input (dBm),output (mW)~-10,0.025~0,0.5~10,4",
        "Pout [W];Pin [mW]~2,5E-05;0,1~0,0005;1~0,004;10",
        "sep=;~Rectifier, 915 MHz;;~;;~;Pin_dBm;Pout_uW~;−10;25~~;0;500~;+10;4.000,0~;;",
        "RF power / µW\tDC power in μW~100\t25~1 000\t500~10\u00a0000\t4000",
        "Pin,Vout,Pout~dBm,V,mW~-10,1,.025~0,2,.5~10,3,4",
        "Pin (dBm),RF-DC efficiency (%)~-10,25~0,50%~10,40 %",
        "Pin (dBm),Efficiency (%),Pout (mW),Pout error (mW)~-10,1,.025,1~0,1,.5,1~10,1,4,1",
        "Frequency,915,Load,100~in (dBm),out (mW)~-,-~-10,.025~0,.5~# again~10,4~Measured twice",
        "in,out~-10 dBm,25 uW~1 mW,0.5mW~10 dBm,4 mW",
        "in (dBm),out (mW),note~-10,\"0,025\",5\" coax~0,\"0,5\",\"a\"b~10,4,",
        "in (dBm), out (mW), note~-10, \"0.025\", \"a, b\"~0, 0.5~10, 4",
        "run,in (dBm),out (mW)~a,-10,.025~b,0,.5~c,5,n/a~d,10,4~Average,0,1.5",
        "in (dBm),out (mW)~-10,.025~in (dBm),out (mW)~0,.5~10,4",
        "Nr;Eingang (dBm);Ausgang (mW)~1;-10;0,025~2;0;0,5~3;10;4"
      })
  void readsWhatSpreadsheetsSave(String text) {
    assertUsualReadings(read(text, Hints.NONE));
  }

  @Test
  void flagsGiveWhatTheFileLacks() {
    Hints hints =
        new Hints(
            new Hints.Side("3", "uW"),
            new Hints.Side("1", "fraction"),
            DecimalMark.COMMA,
            List.of());
    MeasuredCurve curve = read("0,25;7;100~0,5;7;1.000~0,4;7;10.000", hints);
    assertUsualReadings(curve);
    assertEquals(List.of(), curve.warnings());
  }

  @Test
  void saysWhatItSkippedOrTookByPosition() {
    assertEquals(
        List.of(
            "took column 1 \"x (W)\" as the input and column 2 \"y (W)\" as the output",
            "skipped for want of a reading: line 3, 5"),
        read("x (W),y (W)~1,0.5~2,~3,1~NaN,2", Hints.NONE).warnings());
  }

  @Test
  void keepsSmallNegativeReadings() {
    assertEquals(
        List.of(new Reading(0, -0.002), new Reading(9, 3)),
        read("in (W),out (W)~-0.001,-0.002~9,3", Hints.NONE).readings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "input,output (mW)~1,2 | --input-unit",
        "1,2~3,4 | --input-unit",
        "in (dBm),efficiency~1,0.5 | --output-unit",
        "in (mW/cm²),out (mW)~1,2 | has no known unit",
        "in (dBm),OUT (MW)~1,2 | has no known unit",
        "in (dBm),out (?W)~1,2 | has no known unit",
        "in (dBm),out x10 mW~1,2 | has no known unit",
        "in (dBm),out at 10 dBm~1,2 | has no known unit",
        "in (dBm),out (V),reflected (mW)~1,2,3 | has no known unit",
        "in (uW);out (uW)~1.250;500 | --decimal",
        "in (uW),out (uW)~\"1,250\",500 | --decimal",
        "in (mW),out (mW)~1,5,0,5~2,5,1,5 | beyond the header",
        "in (mW),out (mW)~-5,0.1~20,5 | is it in dBm?",
        "in (dBm),out (mW)~0,-3~20,17 | is it in dBm?",
        "in (dBm),out (mW)~1,2~2,1O~3,4 | line 3, column 2",
        "in (dBm),out (mW)~1,2~2,10²~3,4 | is not a number",
        "in (dBm),out (mW)~1,2~4000,3 | beyond 1e9 W",
        "in (dBm),out (mW)~1,2~in (dBm),out (uW)~3,4 | one table",
        "in (dBm),out (mW),note~1,2,\"a~2,3,b~3,4,\"c\" | quotation mark",
        "in (dBm),out A (mW),out B (mW)~1,2,3 | --output-column",
        "a (mW),b (mW),c (mW)~1,2,3 | --input-column and --output-column",
        "in,out~1 mW,1 mW~2,1 mW | has no unit",
        "in (dBm),out (mW)~1,~2, | column 2 \"out (mW)\": is empty",
        "in (dBm);out (mW)~1,5;~2,5; | column 2 \"out (mW)\": is empty",
        "in (dBm),out (mW)~,1~,2 | column 1 \"in (dBm)\": is empty",
        "note,in (dBm),out (mW)~a,1,n/a~b,2,n/a | column 3 \"out (mW)\": is empty",
        "1;~2; | column 2: is empty",
        "f (MHz),in (dBm),out (mW)~915,1,~915,2, | column 3 \"out (mW)\": is empty",
        "in (dBm),forward (mW),out (mW)~1,1.2,~2,1.5, | column 3 \"out (mW)\": is empty",
        "in out~1 2 | no row with two numbers",
        "in (dBm),out (mW) | no row with two numbers"
      })
  void refusesToGuess(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text, Hints.NONE)).reason();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1=915", "Freq (MHz)=915.0", "freq=915", "board=rev b", "BOARD=RevB"})
  void rowsAreChosenByAColumnsValue(String condition) {
    String text =
        "Freq (MHz),board,in (dBm),out (mW)~868,A,-10,.01~868,A,0,.2~868,A,10,3"
            + "~915,Rev B,-10,.025~915,Rev B,0,.5~915,Rev B,10,4";
    assertTrue(read(text, Hints.NONE).warnings().get(0).endsWith("--where 1=868"));
    MeasuredCurve curve = read(text, where(condition));
    assertUsualReadings(curve);
    assertEquals(List.of(), curve.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f | must be COLUMN=VALUE",
        "load=50 | must name one of the columns: column 1",
        "f=900 | which holds \"868\", \"915\""
      })
  void aChoiceOfNoRowsIsExplained(String condition, String cause) {
    String text = "f,in (dBm),out (mW)~868,0,.2~915,0,.5";
    String message =
        assertThrows(InputException.class, () -> read(text, where(condition))).reason();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aLabelThatIsGivenOnlyOnceIsNoticed() {
    MeasuredCurve curve = read("f,in (dBm),out (mW)~868,0,.2~,1,.3~,2,.4", where("f=868"));
    assertTrue(curve.warnings().get(0).startsWith("--where leaves out 2 rows"));
  }

  private static Hints where(String condition) {
    return new Hints(Hints.NONE.input(), Hints.NONE.output(), null, List.of(condition));
  }

  @Property(tries = 200, seed = "5")
  void readsNumbersAsEachCountryPrintsThem(
      @ForAll @IntRange(min = 1, max = 999_999_999) int hundredths,
      @ForAll @IntRange(max = 3) int country) {
    Locale locale =
        List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
            .get(country);
    double value = hundredths / 100.0;
    String text = String.format(locale, "in (W);out (W)~%,.2f;%e", value, 0.5);
    assertEquals(List.of(new Reading(value, 0.5)), read(text, Hints.NONE).readings());
  }
}
