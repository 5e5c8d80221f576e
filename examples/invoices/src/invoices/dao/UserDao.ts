export interface User {
  readonly id: number;
  readonly displayName: string;
  readonly passwordHash: string;
}

export interface UserDao {
  /** The name may be in any case. */
  findByName(username: string): Promise<User | null>;
}
