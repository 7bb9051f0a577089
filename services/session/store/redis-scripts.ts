// Every use of Redis is one of these scripts, so each is atomic. The first argument is always the
// calling node. docs/cluster.md lists the keys.
import { FORMAT_VERSION, HEAD } from "./store.js";

const COMMON = `
local me = ARGV[1]
local FORMAT, NODES, FENCE = "behest:format", "behest:nodes", "behest:fence"
local NAMES, SESSIONS = "behest:names", "behest:sessions"
local function entry(id) return "behest:entry:" .. id end
local function records(id) return "behest:records:" .. id end
local function mortals(node) return "behest:ephemeral:" .. node end

local time = redis.call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local function alive(node)
  return node and (tonumber(redis.call("ZSCORE", NODES, node)) or 0) > now
end

local function remove(id)
  local name, owner = unpack(redis.call("HMGET", entry(id), "name", "owner"))
  if name then redis.call("HDEL", NAMES, name) end
  if owner then redis.call("SREM", mortals(owner), id) end
  redis.call("ZREM", SESSIONS, id)
  redis.call("DEL", entry(id), records(id))
end

-- A node's reservations and ephemeral sessions go with it.
local function expel(node)
  for _, id in ipairs(redis.call("SMEMBERS", mortals(node))) do remove(id) end
  redis.call("ZREM", NODES, node)
end

local function reap()
  for _, node in ipairs(redis.call("ZRANGEBYSCORE", NODES, "-inf", now)) do expel(node) end
end

local function lookUp(reference)
  if redis.call("EXISTS", entry(reference)) == 1 then return reference end
  return redis.call("HGET", NAMES, reference)
end

local function reserve(id, name)
  if lookUp(name) then return false end
  local fence = redis.call("INCR", FENCE)
  redis.call("HSET", entry(id), "name", name, "owner", me, "fence", fence)
  redis.call("HSET", NAMES, name, id)
  redis.call("SADD", mortals(me), id)
  return fence
end

local function publish(id, signature, createdAt, ephemeral, about)
  redis.call("HSET", entry(id), "signature", signature, "createdAt", createdAt,
    "ephemeral", ephemeral, "about", about)
  redis.call("ZADD", SESSIONS, createdAt, id)
  if ephemeral == "0" then redis.call("SREM", mortals(me), id) end
end

local function describe(id)
  local row = redis.call("HMGET", entry(id),
    "name", "signature", "createdAt", "ephemeral", "about", "damage", "owner")
  if not row[5] then return false end
  if row[7] == me or not alive(row[7]) then row[7] = false end
  local head = redis.pcall("HGET", records(id), "${HEAD}")
  row[8] = type(head) == "string" and head
  row[9] = id
  return row
end
`;

// Redis lets a script that has begun by deleting go on past maxmemory. That keeps the cluster able to
// renew leases, load sessions and close them when it is full, so the ZREM and HDEL that open a
// script are not idle.
const bodies = {
  /** (the node's last id, lease, six values for each ephemeral session) → format, displaced ids */
  join: `
    local format = tonumber(redis.call("GET", FORMAT)) or ${FORMAT_VERSION}
    if format > ${FORMAT_VERSION} then return { format, {} } end
    expel(ARGV[2])
    reap()
    redis.call("SET", FORMAT, format)
    redis.call("ZADD", NODES, now + ARGV[3], me)
    local displaced = {}
    for at = 4, #ARGV, 6 do
      local id = ARGV[at]
      if redis.call("HGET", entry(id), "ephemeral") == "1" then remove(id) end
      if reserve(id, ARGV[at + 1]) then publish(id, unpack(ARGV, at + 2, at + 5))
      else table.insert(displaced, id) end
    end
    return { format, displaced }`,

  /** (lease) → the live nodes, or nil if the lease had run out */
  renew: `
    reap()
    if redis.call("ZREM", NODES, me) == 0 then return false end
    redis.call("ZADD", NODES, now + ARGV[2], me)
    return redis.call("ZRANGE", NODES, 0, -1)`,

  nodes: `return redis.call("ZRANGEBYSCORE", NODES, now, "+inf")`,

  leave: `expel(me)`,

  /** (id, name) → the fence, or nil */
  reserve: `
    reap()
    if not alive(me) then return redis.error_reply("LAPSED the node's lease ran out") end
    return reserve(ARGV[2], ARGV[3])`,

  /** (reference) → an entry, or nil */
  find: `
    reap()
    local id = lookUp(ARGV[2])
    return id and describe(id)`,

  /** (signature?) → entries */
  list: `
    reap()
    local rows = {}
    for _, id in ipairs(redis.call("ZRANGE", SESSIONS, 0, -1)) do
      local fits = not ARGV[2] or redis.call("HGET", entry(id), "signature") == ARGV[2]
      local row = fits and describe(id)
      if row then table.insert(rows, row) end
    end
    return rows`,

  names: `return redis.call("HKEYS", NAMES)`,

  /** (id) → the fence, or nil */
  acquire: `
    if not alive(me) then return redis.error_reply("LAPSED the node's lease ran out") end
    local key = entry(ARGV[2])
    local owner, ephemeral = unpack(redis.call("HMGET", key, "owner", "ephemeral"))
    if ephemeral ~= "0" or (owner ~= me and alive(owner)) then return false end
    redis.call("HDEL", key, "owner")
    local fence = redis.call("INCR", FENCE)
    redis.call("HSET", key, "owner", me, "fence", fence)
    return fence`,

  /** (id) → keys and values by turns */
  read: `return redis.call("HGETALL", records(ARGV[2]))`,

  /** (id, fence, end, damage, four values of a description, keys and values by turns) → 1, or nil */
  commit: `
    local id, fence, ending, damage = unpack(ARGV, 2, 5)
    local owner, held, ephemeral =
      unpack(redis.call("HMGET", entry(id), "owner", "fence", "ephemeral"))
    -- An ephemeral session only ever has one owner, and a new fence each time that rejoins.
    if owner ~= me or not alive(me) or (held ~= fence and ephemeral ~= "1") then return false end
    if ending == "remove" then
      remove(id)
      return 1
    end
    for at = 10, #ARGV, 2 do
      local key, value = ARGV[at], ARGV[at + 1]
      if value == "" then redis.call("HDEL", records(id), key)
      else redis.call("HSET", records(id), key, value) end
    end
    if ARGV[7] ~= "" then publish(id, unpack(ARGV, 6, 9)) end
    if damage ~= "" then redis.call("HSET", entry(id), "damage", damage) end
    if ending == "release" then redis.call("HDEL", entry(id), "owner") end
    return 1`,
};

export type ScriptName = keyof typeof bodies;

export const scripts = Object.entries(bodies).map(([name, body]) => ({
  name: name as ScriptName,
  lua: COMMON + body,
}));
