package wpcn.internal.cli.options;

import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** Reads flags' values as people type them. Use as {@code converter = Converters.Power.class}. */
public final class Converters {
  private Converters() {}

  /** {@return a converter that reports the parser's {@link InputException} as bad usage} */
  public static <T> ITypeConverter<T> of(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (InputException e) {
        throw new TypeConversionException(e.reason());
      }
    };
  }

  /** {@return a converter for names such as "max-sum"} */
  public static <E extends Enum<E>> ITypeConverter<E> named(Class<E> type) {
    return of(text -> Names.parse(type, text));
  }

  /** Watts, from "35dBm" or "0.5". */
  public static final class Power implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) throws Exception {
      return of(Units::power).convert(text);
    }
  }

  /** Seconds, from "500ms" or "0.5". */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) throws Exception {
      return of(Units::seconds).convert(text);
    }
  }

  /** A fraction, from "20%" or "0.2". */
  public static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) throws Exception {
      return of(Units::fraction).convert(text);
    }
  }
}
