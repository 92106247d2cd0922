import org.unomap.Check;

/** The same job as main.cc, on the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(Check.value("unsigned short", 1).get(0).rule());
  }
}
