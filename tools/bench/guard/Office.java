import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.UnoRuntime;

/** A connection, through LibreOffice's Java bridge, to an office on this machine. */
public final class Office {
  private final XMultiServiceFactory manager;

  /** Takes a port, or a connection string. */
  public Office(String where) throws Exception {
    String connection =
        where.contains("=") ? where : "socket,host=127.0.0.1,port=" + where + ",tcpNoDelay=1";
    Object remote = UnoUrlResolver.create(Bootstrap.createInitialComponentContext(null))
                        .resolve("uno:" + connection + ";urp;StarOffice.ServiceManager");
    manager = UnoRuntime.queryInterface(XMultiServiceFactory.class, remote);
  }

  public <T> T create(String service, Class<T> type) throws com.sun.star.uno.Exception {
    return UnoRuntime.queryInterface(type, manager.createInstance(service));
  }
}
