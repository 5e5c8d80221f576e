/** Apart from the other stock classes, because these load `kingpost/java` and `kingpost/db`. */
import { BasicDataSource, DataSource, InitialContext } from "../java/jdbc/data-sources.js";

/** The pool's settings are taken, and have no effect. Its connections close with the application. */
class PoolBean extends BasicDataSource {
  constructor() {
    super();
    const settings = `initialSize maxActive maxTotal maxIdle minIdle maxWait maxWaitMillis validationQuery testOnBorrow
      testOnReturn testWhileIdle timeBetweenEvictionRunsMillis minEvictableIdleTimeMillis numTestsPerEvictionRun
      removeAbandoned removeAbandonedTimeout logAbandoned poolPreparedStatements maxOpenPreparedStatements`;
    for (const name of settings.split(/\s+/)) Reflect.set(this, name, null);
  }

  close(): void {}
}

/** Gives one of the application's data sources. */
class JndiObjectFactoryBean {
  jndiName = "";
  resourceRef = false;

  getObject(): unknown {
    return new InitialContext().lookup(this.jndiName.trim());
  }

  getObjectType(): unknown {
    return DataSource;
  }
}

export const stockClasses: Record<string, unknown> = {
  "org.springframework.jdbc.datasource.DriverManagerDataSource": BasicDataSource,
  "org.springframework.jndi.JndiObjectFactoryBean": JndiObjectFactoryBean,
  "org.apache.commons.dbcp.BasicDataSource": PoolBean,
  "org.apache.commons.dbcp2.BasicDataSource": PoolBean,
};
