/**
 * Redis runs each script atomically. All take the same keys: the session's hash, the sorted set of expiry times and
 * the hash of newcomers. Their arguments begin with the session's id and the claim's token.
 */
const PRELUDE = `
  local session, expiries, newcomers = KEYS[1], KEYS[2], KEYS[3]
  local id, token = ARGV[1], ARGV[2]

  local function now()
    local time = redis.call("TIME")
    return time[1] * 1000 + math.floor(time[2] / 1000)
  end

  local function hold(lease)
    redis.call("HSET", session, "holder", token, "heldUntil", string.format("%d", now() + lease))
  end

  local function isHolder()
    return redis.call("HGET", session, "holder") == token
  end

  local function forget()
    redis.call("DEL", session)
    redis.call("ZREM", expiries, id)
    redis.call("HDEL", newcomers, id)
  end

  -- An empty argument stands for null.
  local function change(createdAt, accessedAt, maxInactive, expiresAt, keepMs, newcomerBytes, data)
    redis.call("HSET", session, "createdAt", createdAt, "accessedAt", accessedAt, "maxInactive", maxInactive)
    if data ~= "" then redis.call("HSET", session, "data", data) end
    if expiresAt == "" then
      redis.call("ZREM", expiries, id)
      redis.call("PERSIST", session)
    else
      redis.call("ZADD", expiries, expiresAt, id)
      redis.call("PEXPIRE", session, keepMs)
    end
    if newcomerBytes == "" then
      redis.call("HDEL", newcomers, id)
    else
      redis.call("HSET", newcomers, id, accessedAt .. " " .. newcomerBytes)
    end
  end
`;

export const SCRIPTS = {
  create: `${PRELUDE}
    change(unpack(ARGV, 4))
    hold(ARGV[3])`,
  claim: `${PRELUDE}
    if redis.call("EXISTS", session) == 0 then
      forget()
      return "missing"
    end
    if tonumber(redis.call("HGET", session, "heldUntil") or 0) >= now() then return "busy" end
    hold(ARGV[3])
    return redis.call("HMGET", session, "createdAt", "accessedAt", "maxInactive", "data")`,
  extend: `${PRELUDE}
    if isHolder() then hold(ARGV[3]) end`,
  release: `${PRELUDE}
    if not isHolder() then return 0 end
    if #ARGV > 2 then change(unpack(ARGV, 3)) end
    redis.call("HDEL", session, "holder", "heldUntil")
    return 1`,
  remove: `${PRELUDE}
    if not isHolder() then return 0 end
    forget()
    return 1`,
};
