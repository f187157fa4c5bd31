// An admin page, written as if ids were ordinary numbers. It knows nothing of jsonum.

import { createApp } from 'vue/dist/vue.esm-bundler.js';

const ADMINISTRATOR = 1;
const NO_PARENT = 0;

const Department = {
  name: 'Department',
  props: ['department', 'all'],
  emits: ['choose'],
  template: `
    <li :aria-label="department.name">
      <button @click="$emit('choose', department.deptId)">{{ department.name }}</button>
      <ul>
        <Department v-for="child in all.filter((one) => one.parentId === department.deptId)"
          :key="child.deptId" :department="child" :all="all" @choose="$emit('choose', $event)" />
      </ul>
    </li>`,
};

const template = `
  <ul>
    <Department v-for="root in roots" :key="root.deptId" :department="root" :all="departments"
      @choose="(deptId) => act('filtered', () => list({ deptId }))" />
  </ul>
  <table>
    <tr v-for="user in users" :key="user.userId" :aria-label="user.name">
      <td><input v-if="canDelete(user)" type="checkbox" :value="user.userId" v-model="ticked"></td>
      <td class="text">{{ user.userId }} {{ user.name }} {{ user.balance }}</td>
      <td><button @click="form = { ...user }">Edit</button></td>
    </tr>
  </table>
  <button @click="act('deleted', remove)">Delete</button>
  <form v-if="form" @submit.prevent="act('saved', save)">
    <input aria-label="Name" v-model="form.name">
    <select aria-label="Roles" multiple v-model="form.roleIds">
      <option v-for="role in roles" :value="role.roleId">{{ role.name }}</option>
    </select>
    <button>Save</button>
  </form>
  <output v-if="status">{{ status }}</output>`;

function refuseDoubleSubmits(api) {
  let last;
  api.interceptors.request.use((config) => {
    if (config.method === 'get') return config;
    const submit = JSON.stringify([config.url, config.data]);
    if (submit === last) throw new Error('submitted twice');
    last = submit;
    return config;
  });
}

export function mount(api) {
  refuseDoubleSubmits(api);
  createApp({
    components: { Department },
    template,
    data: () => ({ departments: [], roles: [], users: [], ticked: [], form: null, status: '' }),
    computed: {
      roots: ({ departments }) => departments.filter(({ parentId }) => parentId === NO_PARENT),
    },
    mounted() {
      this.act('loaded', async () => {
        this.departments = (await api.get('/departments')).data;
        this.roles = (await api.get('/roles')).data;
        await this.list();
      });
    },
    methods: {
      canDelete: ({ userId }) => userId !== ADMINISTRATOR,
      async act(done, action) {
        this.status = '';
        try {
          await action();
          this.status = done;
        } catch (error) {
          this.status = error.response?.data.refused ?? error.message;
        }
      },
      async list(params) {
        this.users = (await api.get('/users', { params })).data.rows;
      },
      async save() {
        await api.put('/users', this.form);
        await this.list();
      },
      async remove() {
        await api.post('/users/delete', this.ticked);
        await this.list();
      },
    },
  }).mount('main');
}
